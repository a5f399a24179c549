"""Replays the tasks, bytes and serial work of a recorded training on any number of nodes and cores."""

import heapq
import json
import random
import subprocess
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

EARLY_MESSAGE_BYTES = 128 << 10  # As in ResultExchange.
FEW_TASKS_PER_THREAD = 16  # As in Threads.
WARM_UP_ITERATIONS = 2  # What follows an iteration first runs, slowly, as the second begins.
EVENTS = ("jusante.Map", "jusante.Task", "jusante.Store", "jdk.GCPhasePause")


@dataclass(frozen=True)
class Task:
    seconds: float
    bytes: int


@dataclass(frozen=True)
class Step:
    """What one thread does on every rank, and then tasks whose results all ranks need, such as a backward stage."""

    serial_seconds: float
    tasks: list[Task]
    storing_seconds: float
    """Meanwhile one core of every node stores the cuts of the step before."""


@dataclass(frozen=True)
class Trace:
    """A training without its first iterations, in which the JVM warms up."""

    steps: list[Step]
    iterations: int
    seconds: float

    def with_more_paths(self, factor: int) -> "Trace":
        """Repeats every task, in a shuffled order that is the same at each stage, and all other work."""
        steps = [
            Step(
                step.serial_seconds * factor,
                random.Random(0).sample(step.tasks * factor, len(step.tasks) * factor),
                step.storing_seconds * factor,
            )
            for step in self.steps
        ]
        return Trace(steps, self.iterations, self.seconds * factor)


@dataclass(frozen=True)
class Cluster:
    nodes: int
    cores: int
    gigabits: float = 10.0
    latency_seconds: float = 0.25e-3
    """From one rank's send to another's receipt, software included."""
    shared_cores: int | None = None
    """For nodes that are network namespaces of one machine: the cores that they share."""


@dataclass
class Prediction:
    solving: float = 0.0
    waiting: float = 0.0
    exchanging: float = 0.0
    serial: float = 0.0

    @property
    def seconds(self) -> float:
        return self.solving + self.waiting + self.exchanging + self.serial


@dataclass(frozen=True)
class Event:
    kind: str
    start: float
    end: float
    task: int | None
    bytes: int


def read_events(jfr: Path, recording: Path) -> list[Event]:
    command = [str(jfr), "print", "--json", "--events", ",".join(EVENTS), str(recording)]
    events = []
    for event in json.loads(subprocess.check_output(command))["recording"]["events"]:
        values = event["values"]
        start = datetime.fromisoformat(values["startTime"]).timestamp()
        minutes, _, seconds = values["duration"].removeprefix("PT").removesuffix("S").rpartition("M")
        end = start + 60 * float(minutes or 0) + float(seconds or 0)
        kind = event["type"].partition(".")[2]
        events.append(Event(kind, start, end, values.get("task"), values.get("bytes", 0)))
    return sorted(events, key=lambda event: event.start)


def paused(pauses: list[Event], during: Event) -> float:
    return sum(max(0.0, min(pause.end, during.end) - max(pause.start, during.start)) for pause in pauses)


def read_trace(jfr: Path, recording: Path, iterations: int) -> Trace:
    """A garbage collection stops every thread, so it counts as serial work and not as part of a task."""
    events = read_events(jfr, recording)
    maps = [event for event in events if event.kind == "Map"]
    stores = [event for event in events if event.kind == "Store"]
    pauses = [event for event in events if event.kind == "GCPhasePause"]
    warm = WARM_UP_ITERATIONS * (len(maps) // iterations)
    steps = []
    busy_until = maps[warm - 1].end
    for span in maps[warm:]:
        tasks = [event for event in events if event.task is not None and span.start <= event.start <= span.end]
        if tasks:
            in_order = sorted(tasks, key=lambda event: event.task or 0)
            timed = [Task(one.end - one.start - paused(pauses, one), one.bytes) for one in in_order]
            storing = sum(store.end - store.start for store in stores if busy_until <= store.start < span.end)
            serial = tasks[0].start - busy_until + sum(paused(pauses, one) for one in tasks)
            steps.append(Step(serial, timed, storing))
            busy_until = max(one.end for one in tasks)
    return Trace(steps, iterations - WARM_UP_ITERATIONS, maps[-1].end - maps[warm - 1].end)


def slowest_first(tasks: list[Task], before: list[Task], cores: int) -> list[Task]:
    if len(tasks) != len(before) or len(tasks) > FEW_TASKS_PER_THREAD * cores:
        return tasks
    return [tasks[place] for place in sorted(range(len(tasks)), key=lambda place: -before[place].seconds)]


def completions(tasks: list[Task], cores: int, storing_seconds: float) -> list[tuple[float, int]]:
    """When each result is ready, and its size: threads take tasks in order, each as it becomes free."""
    free_at = [0.0] * (cores - 1) + [storing_seconds]
    ready = []
    for task in tasks:
        end = free_at[0] + task.seconds
        heapq.heapreplace(free_at, end)
        ready.append((end, task.bytes))
    return sorted(ready)


def delivery(ready: list[tuple[float, int]], cluster: Cluster) -> float:
    """When the other nodes have all of one node's results, which go to each of them a message at a time."""
    seconds_per_byte = (cluster.nodes - 1) * 8 / (cluster.gigabits * 1e9)
    delivered = 0.0
    message = 0
    for place, (time, size) in enumerate(ready):
        message += size
        if message >= EARLY_MESSAGE_BYTES or place == len(ready) - 1:
            delivered = max(delivered, time) + message * seconds_per_byte + cluster.latency_seconds
            message = 0
    return delivered


def predict(trace: Trace, cluster: Cluster) -> Prediction:
    threads = cluster.nodes * cluster.cores
    cores = min(threads, cluster.shared_cores or threads)
    total = Prediction()
    before: list[list[Task]] = [[]] * cluster.nodes
    for step in trace.steps:
        shares = [step.tasks[node :: cluster.nodes] for node in range(cluster.nodes)]
        orders = [slowest_first(share, last, cluster.cores) for share, last in zip(shares, before)]
        by_node = [completions(order, cluster.cores, step.storing_seconds) for order in orders]
        before = shares
        balanced = sum(task.seconds for task in step.tasks) / cores
        last_task = max(ready[-1][0] for ready in by_node if ready)
        total.solving += balanced
        total.waiting += max(0.0, last_task - balanced, step.storing_seconds - balanced)
        total.serial += step.serial_seconds * max(1.0, cluster.nodes / cores)
        if cluster.nodes > 1:
            total.exchanging += max(delivery(ready, cluster) for ready in by_node) - last_task
    if cluster.nodes > 1:
        total.exchanging += trace.iterations * cluster.latency_seconds  # Rank 0 tells the time.
    return total
