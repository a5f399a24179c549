package io.jusante.cluster;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jusante.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/**
 * Two network namespaces joined by a cable and by nothing else, each with its own host name. Daemons that would accept
 * anyone's commands can run here unreachable.
 */
final class TwoNodes implements AutoCloseable {
    static final List<String> NAMES = List.of("node0", "node1");

    private static final String ENTER = "hostname \"$1\" && mount --bind \"$2\" /etc/hosts && shift 2 && exec \"$@\"";

    private final String prefix = "jusante-" + UUID.randomUUID() + "-";
    private final Path hosts;

    TwoNodes(Path scratch) throws IOException {
        Prerequisites.assumePrograms("iproute2", "ip", "unshare");
        assumeTrue(
                Command.of("ip", "netns", "add", namespace(0)).run().exitCode() == 0,
                "needs the right to make network namespaces (root)");
        ip("netns", "add", namespace(1));
        ip("link", "add", "wire", "netns", namespace(0), "type", "veth", "peer", "name", "wire", "netns", namespace(1));
        for (int node = 0; node < 2; node++) {
            ip("-n", namespace(node), "address", "add", address(node) + "/24", "dev", "wire");
            ip("-n", namespace(node), "link", "set", "wire", "up");
            ip("-n", namespace(node), "link", "set", "lo", "up");
        }
        hosts = Files.writeString(
                scratch.resolve("hosts"), "127.0.0.1 localhost\n" + address(0) + " node0\n" + address(1) + " node1\n");
    }

    Command on(int node, Command command) {
        return command.under("bash", "-c", ENTER, "bash", NAMES.get(node), hosts)
                .under("ip", "netns", "exec", namespace(node), "unshare", "--uts", "--mount");
    }

    void cutCable() {
        ip("-n", namespace(1), "link", "set", "wire", "down");
    }

    boolean isListening(int node, int port) {
        return !on(node, Command.of("ss", "-Hltn", "sport = :" + port))
                .run()
                .stdout()
                .isBlank();
    }

    /** Also ends whatever a failed test left running in them. */
    @Override
    public void close() {
        for (int node = 0; node < 2; node++) {
            Command.of("ip", "netns", "pids", namespace(node))
                    .run()
                    .stdout()
                    .lines()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                    .forEach(ProcessHandle::destroyForcibly);
            ip("netns", "delete", namespace(node));
        }
    }

    private String namespace(int node) {
        return prefix + node;
    }

    /** From the range that is reserved for documentation, so it is no real machine's. */
    private static String address(int node) {
        return "192.0.2." + (node + 1);
    }

    private static void ip(Object... arguments) {
        Command.of("ip").with(arguments).run().assertSuccess();
    }
}
