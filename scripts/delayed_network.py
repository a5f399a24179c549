"""Network namespaces joined by links with a delay. Needs root, iproute2, vde-switch and vde-wirefilter."""

import os
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path


def address(node: int) -> str:
    """From the range that is reserved for documentation, so it is no real machine's."""
    return f"192.0.2.{node + 1}"


def inside(namespace: str) -> list[str]:
    return ["ip", "netns", "exec", namespace]


def ip(namespace: str, *commands: str) -> None:
    subprocess.run(["ip", "-n", namespace, "-batch", "-"], input="\n".join(commands) + "\n", text=True, check=True)


@contextmanager
def delayed_network(nodes: int, milliseconds: float, scratch: Path) -> Iterator[list[str]]:
    """Gives the namespace of each node. A packet crosses two links, each with half of the delay."""
    switch, *names = [f"jusante-bench-{os.getpid()}-{place}" for place in range(nodes + 1)]
    with ExitStack() as cleanup:

        def keep_running(*command: str) -> None:
            # Both programs end when their input does.
            quiet = subprocess.DEVNULL
            process = subprocess.Popen([*inside(switch), *command], stdin=subprocess.PIPE, stdout=quiet, stderr=quiet)
            cleanup.callback(process.wait)
            cleanup.callback(process.kill)

        for name in (switch, *names):
            subprocess.run(["ip", "netns", "add", name], check=True)
            cleanup.callback(subprocess.run, ["ip", "netns", "delete", name])
        ip(switch, "link add core up type bridge")
        for node, name in enumerate(names):
            ip(
                switch,
                f"link add edge{node} up type bridge",
                f"link add cable{node} up master edge{node} type veth peer name wire netns {name}",
                f"tuntap add near{node} mode tap",
                f"tuntap add far{node} mode tap",
                f"link set near{node} up master edge{node}",
                f"link set far{node} up master core",
            )
            ip(name, f"address add {address(node)}/24 dev wire", "link set wire up", "link set lo up")
            hub = scratch / f"hub{node}"
            keep_running("vde_switch", "--hub", "--tap", f"near{node}", "--sock", str(hub))
            give_up = time.monotonic() + 10
            while not (hub / "ctl").exists() and time.monotonic() < give_up:
                time.sleep(0.02)
            keep_running("wirefilter", "-v", f"{hub}:tap://far{node}", "-d", str(milliseconds / 2))
        yield names
