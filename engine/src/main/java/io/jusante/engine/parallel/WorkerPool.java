package io.jusante.engine.parallel;

import io.jusante.comm.Communicator;
import io.jusante.comm.RankFailure;
import io.jusante.engine.settings.RetryLimits;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All the threads of all the ranks. Every rank makes the same calls in the same order, from one thread, and gets the
 * same results or the same kind of exception.
 */
public final class WorkerPool implements AutoCloseable {
    /** How long the other ranks may work on after a fault. One of them may yet meet an earlier task's, which counts. */
    private static final long FAULT_GRACE_SECONDS = 3;

    private final Communicator communicator;
    private final Threads threads;
    private final ExecutorService exchanger = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("jusante-exchange").factory());
    private final boolean traced = Trace.isOn();

    private long lastExchangeNanos;
    private Effort effort = Effort.NONE;
    private long waitingNanos;
    private long communicatingNanos;

    public WorkerPool(Communicator communicator, int threads, RetryLimits retries, BooleanSupplier stopRequested) {
        this.communicator = communicator;
        this.threads = new Threads(threads, retries, stopRequested);
    }

    public int rank() {
        return communicator.rank();
    }

    public int ranks() {
        return communicator.size();
    }

    /** How many threads this rank has. */
    public int threads() {
        return threads.count();
    }

    /**
     * Runs tasks 0 to {@code count - 1}, each on one rank, and gives every rank all results in that order.
     *
     * @throws Stopped if a rank dropped its tasks on request
     * @throws SolveFailure if a task met an LP without an optimum
     * @throws UncheckedIOException if a task did
     * @throws RankFailure if a task of another rank threw anything else, which that rank throws as it is
     */
    public <T> List<T> map(int count, Task<T> task, Codec<T> codec) {
        return mapInBundles(count, () -> 1, (indices, worker) -> List.of(task.run(indices[0], worker)), codec);
    }

    /** As {@link #map}, but a thread takes several tasks at once while plenty are left: as many as then allowed. */
    public <T> List<T> mapInBundles(int count, IntSupplier largestBundle, Bundle<T> bundle, Codec<T> codec) {
        return mapInGroups(count, task -> task, largestBundle, bundle, codec);
    }

    /** As {@link #mapInBundles}, for tasks in groups numbered from 0, of which each runs on the threads of one rank. */
    public <T> List<T> mapInGroups(
            int count, IntUnaryOperator groupOf, IntSupplier largestBundle, Bundle<T> bundle, Codec<T> codec) {
        if (traced) {
            return Trace.runMap(() -> runAndExchange(count, groupOf, () -> 1, bundle, codec));
        }
        return runAndExchange(count, groupOf, largestBundle, bundle, codec);
    }

    /** Has one of this rank's threads do this while the others start on the next map. It must not throw. */
    public void duringNextMap(Consumer<Worker> sideTask) {
        threads.setSideTask(sideTask);
    }

    /** The value that rank 0 gives, for decisions that rest on a clock. */
    public long fromFirstRank(long value) {
        return new WireReader(
                        communicator.allGather(new WireWriter().putLong(value).toBytes())[0])
                .getLong();
    }

    /** The work of all ranks, up to the last {@link #map}. */
    public Effort effort() {
        return effort;
    }

    @Override
    public void close() {
        threads.close();
        exchanger.shutdown();
    }

    private <T> List<T> runAndExchange(
            int count, IntUnaryOperator groupOf, IntSupplier largestBundle, Bundle<T> bundle, Codec<T> codec) {
        int[] mine = IntStream.range(0, count)
                .filter(task -> groupOf.applyAsInt(task) % ranks() == rank())
                .toArray();
        ResultExchange<T> exchange = new ResultExchange<>(communicator, exchanger, count, codec);
        TaskFailure failure = threads.run(mine, largestBundle, (tasks, worker) -> run(tasks, worker, bundle, exchange));

        long start = System.nanoTime();
        List<WireReader> statuses = failure == null ? exchange.finish(status(null)) : finishUrgently(exchange, failure);
        lastExchangeNanos = System.nanoTime() - start;
        readStatuses(statuses, failure);
        return exchange.results();
    }

    private <T> void run(int[] tasks, Worker worker, Bundle<T> bundle, ResultExchange<T> exchange) {
        if (traced) {
            Trace.runTasks(tasks, worker, bundle, exchange::add);
            return;
        }
        List<T> results = bundle.run(tasks, worker);
        for (int member = 0; member < tasks.length; member++) {
            exchange.add(tasks[member], results.get(member));
        }
    }

    /** The other ranks' tasks, such as their share of a simulation, may last for hours. */
    private List<WireReader> finishUrgently(ResultExchange<?> exchange, TaskFailure failure) {
        CompletableFuture<Void> reminder = CompletableFuture.runAsync(
                communicator::requestStop, CompletableFuture.delayedExecutor(FAULT_GRACE_SECONDS, TimeUnit.SECONDS));
        try {
            return exchange.finish(status(failure));
        } finally {
            reminder.cancel(false);
        }
    }

    private WireWriter status(@Nullable TaskFailure failure) {
        WireWriter status = new WireWriter().putLong(lastExchangeNanos);
        writeEffort(status, threads.effort());
        status.putInt(failure == null ? 0 : 1);
        if (failure != null) {
            failure.write(status);
        }
        return status;
    }

    private void readStatuses(List<WireReader> statuses, @Nullable TaskFailure mine) {
        effort = Effort.NONE;

        long[] exchangeNanos = new long[statuses.size()];
        TaskFailure gravest = null;
        for (int rank = 0; rank < statuses.size(); rank++) {
            WireReader status = statuses.get(rank);

            exchangeNanos[rank] = status.getLong();
            effort = effort.plus(readEffort(status));
            if (status.getInt() == 1) {
                gravest = TaskFailure.graver(gravest, rank == rank() ? mine : TaskFailure.read(status, rank));
            }
        }
        // The last rank to end its tasks waited for no other, so its time in the exchange is what exchanging takes.
        long shortest = Arrays.stream(exchangeNanos).min().orElseThrow();
        communicatingNanos += shortest;
        waitingNanos += exchangeNanos[rank()] - shortest;
        if (gravest != null) {
            throw gravest.cause();
        }
    }

    private void writeEffort(WireWriter wire, Effort local) {
        wire.putLong(local.solves()).putLong(local.solverRuns()).putLong(local.pivots());
        wire.putLong(local.cutRows()).putLong(local.retries()).putLong(local.handovers());
        wire.putLong(local.solverNanos()).putLong(local.taskNanos());
        wire.putLong(waitingNanos).putLong(communicatingNanos);
    }

    private static Effort readEffort(WireReader wire) {
        return new Effort(
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong(),
                wire.getLong());
    }
}
