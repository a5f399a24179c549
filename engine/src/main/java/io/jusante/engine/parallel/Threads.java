package io.jusante.engine.parallel;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.SolverCounters;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.stage.StageSolver;
import io.jusante.engine.stage.Stopped;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A rank's solver threads, the caller being the first. Each takes the next task as it becomes free. */
final class Threads implements AutoCloseable {
    private static final int BUNDLES_LEFT_PER_OTHER_THREAD = 4;
    private static final int FEW_TASKS_PER_THREAD = 16;

    private final List<Worker> workers = new ArrayList<>();
    private final ExecutorService helpers;
    private final BooleanSupplier stopRequested;
    private final long[] taskNanos;
    private long[] lastNanosByPlace = {};
    private @Nullable Consumer<Worker> sideTask;

    Threads(int count, RetryLimits retries, BooleanSupplier stopRequested) {
        this.stopRequested = stopRequested;
        taskNanos = new long[count];
        for (int index = 0; index < count; index++) {
            workers.add(new Worker(index, new StageSolver(retries, stopRequested)));
        }
        helpers = Executors.newFixedThreadPool(
                Math.max(1, count - 1),
                Thread.ofPlatform().name("solver-", 1).daemon().factory());
    }

    int count() {
        return workers.size();
    }

    /** The caller's thread does this before it joins the others in the next run. */
    void setSideTask(Consumer<Worker> sideTask) {
        this.sideTask = sideTask;
    }

    /** Runs these tasks, and gives the gravest failure if any. After one, no later task is begun. */
    @Nullable
    TaskFailure run(int[] tasks, IntSupplier largestBundle, BiConsumer<int[], Worker> bundle) {
        Round round = new Round(tasks, order(tasks.length), largestBundle, bundle);
        lastNanosByPlace = round.nanosByPlace;
        List<Future<Optional<TaskFailure>>> others = new ArrayList<>();
        int jobs = tasks.length + (sideTask == null ? 0 : 1);
        for (Worker worker : workers.subList(1, Math.clamp(jobs, 1, workers.size()))) {
            others.add(helpers.submit(() -> Optional.ofNullable(round.work(worker))));
        }
        TaskFailure gravest;
        try {
            runSideTask();
            gravest = round.work(workers.getFirst());
        } finally {
            round.abandon();
        }
        for (Future<Optional<TaskFailure>> other : others) {
            gravest = TaskFailure.graver(gravest, await(other).orElse(null));
        }
        return gravest;
    }

    Effort effort() {
        Effort total = Effort.NONE;
        for (Worker worker : workers) {
            StageSolver solver = worker.solver();
            SolverCounters counters = solver.counters();
            total = total.plus(new Effort(
                    solver.solves(),
                    counters.runs(),
                    counters.pivots(),
                    solver.cutRows(),
                    counters.retries(),
                    counters.handovers(),
                    counters.nanos(),
                    taskNanos[worker.index()],
                    0,
                    0));
        }
        return total;
    }

    @Override
    public void close() {
        helpers.close();
        workers.forEach(worker -> worker.solver().close());
    }

    /**
     * With a few tasks for each thread, a long one that begins last keeps all others waiting. A path that was slow at
     * one stage tends to be slow at the next, so such tasks go first.
     */
    private List<Integer> order(int tasks) {
        List<Integer> places = new ArrayList<>(IntStream.range(0, tasks).boxed().toList());
        long[] last = lastNanosByPlace;
        if (count() > 1 && tasks == last.length && tasks <= FEW_TASKS_PER_THREAD * count()) {
            places.sort(Comparator.comparingLong(place -> -last[place]));
        }
        return places;
    }

    private void runSideTask() {
        Consumer<Worker> due = sideTask;
        sideTask = null;
        if (due != null) {
            long start = System.nanoTime();
            due.accept(workers.getFirst());
            taskNanos[0] += System.nanoTime() - start;
        }
    }

    /** One call's tasks, which the threads take from the front. */
    private final class Round {
        private final int[] tasks;
        private final IntSupplier largestBundle;
        private final BiConsumer<int[], Worker> bundle;
        private final Queue<Integer> waiting;
        private final long[] nanosByPlace;

        Round(int[] tasks, List<Integer> order, IntSupplier largestBundle, BiConsumer<int[], Worker> bundle) {
            this.tasks = tasks;
            this.largestBundle = largestBundle;
            this.bundle = bundle;
            waiting = new ArrayDeque<>(order);
            nanosByPlace = new long[tasks.length];
        }

        @Nullable
        TaskFailure work(Worker worker) {
            long start = System.nanoTime();
            TaskFailure failed = null;
            for (int[] places = take(); places.length > 0; places = take()) {
                long begun = System.nanoTime();
                failed = TaskFailure.graver(failed, attempt(places, worker));
                for (int place : places) {
                    nanosByPlace[place] = (System.nanoTime() - begun) / places.length;
                }
                if (failed != null) {
                    dropAfter(failed.task());
                }
            }
            taskNanos[worker.index()] += System.nanoTime() - start;
            return failed;
        }

        synchronized void abandon() {
            waiting.clear();
        }

        /** Earlier tasks still run, since the failure to report is that of the earliest. */
        private synchronized void dropAfter(int task) {
            waiting.removeIf(place -> tasks[place] > task);
        }

        /** Bundles shrink towards the end, so that the threads finish together. */
        private synchronized int[] take() {
            int left = waiting.size();
            int size =
                    Math.clamp(left / (1 + BUNDLES_LEFT_PER_OTHER_THREAD * (count() - 1)), 1, largestBundle.getAsInt());
            return IntStream.generate(waiting::remove)
                    .limit(Math.min(left, size))
                    .sorted()
                    .toArray();
        }

        private @Nullable TaskFailure attempt(int[] places, Worker worker) {
            try {
                if (stopRequested.getAsBoolean()) {
                    throw new Stopped();
                }
                int[] indices = Arrays.stream(places).map(place -> tasks[place]).toArray();
                bundle.accept(indices, worker);
                return null;
            } catch (SolveFailure failure) {
                return places.length > 1 ? attemptSingly(places, worker) : new TaskFailure(tasks[places[0]], failure);
            } catch (RuntimeException cause) {
                return new TaskFailure(tasks[places[0]], cause);
            }
        }

        /** Finds the first task that fails, which must not depend on how the tasks were bundled. */
        private @Nullable TaskFailure attemptSingly(int[] places, Worker worker) {
            TaskFailure failed = null;
            for (int member = 0; member < places.length && failed == null; member++) {
                failed = attempt(new int[] {places[member]}, worker);
            }
            return failed;
        }
    }

    private static <T> T await(Future<T> future) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return future.get();
                } catch (InterruptedException _) {
                    // The other threads still use their solvers, so leaving now is not safe.
                    interrupted = true;
                } catch (ExecutionException failure) {
                    if (failure.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw new IllegalStateException(failure);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
