package io.jusante.engine.parallel;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.SolverCounters;
import io.jusante.engine.stage.StageSolver;
import io.jusante.engine.stage.Stopped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A rank's solver threads, the caller being the first. They take tasks in order, each as it becomes free. */
final class Threads implements AutoCloseable {
    private final List<Worker> workers = new ArrayList<>();
    private final ExecutorService helpers;
    private final BooleanSupplier stopRequested;
    private final long[] taskNanos;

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

    /** Runs these tasks, and gives the gravest setback if any. After one, no further task is begun. */
    @Nullable
    Setback run(int[] tasks, Task<byte[]> task, byte[][] results) {
        AtomicInteger taken = new AtomicInteger();
        List<Future<Optional<Setback>>> others = new ArrayList<>();
        for (Worker worker : workers.subList(1, Math.clamp(tasks.length, 1, workers.size()))) {
            others.add(helpers.submit(() -> Optional.ofNullable(work(worker, tasks, taken, task, results))));
        }
        Setback gravest;
        try {
            gravest = work(workers.getFirst(), tasks, taken, task, results);
        } finally {
            taken.set(tasks.length);
        }
        for (Future<Optional<Setback>> other : others) {
            gravest = Setback.graver(gravest, await(other).orElse(null));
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

    private @Nullable Setback work(
            Worker worker, int[] tasks, AtomicInteger taken, Task<byte[]> task, byte[][] results) {
        for (int place = taken.getAndIncrement(); place < tasks.length; place = taken.getAndIncrement()) {
            long start = System.nanoTime();
            try {
                if (stopRequested.getAsBoolean()) {
                    throw new Stopped();
                }
                results[place] = task.run(tasks[place], worker);
            } catch (RuntimeException cause) {
                taken.set(tasks.length);
                return new Setback(tasks[place], cause);
            } finally {
                taskNanos[worker.index()] += System.nanoTime() - start;
            }
        }
        return null;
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
