package io.jusante.engine.parallel;

import io.jusante.comm.Communicator;
import io.jusante.comm.RankFailure;
import io.jusante.engine.settings.RetryLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the threads of all the ranks. Every rank makes the same calls in the same order, from one thread, and gets the
 * same results or the same kind of exception.
 */
public final class Crew implements AutoCloseable {
    /** How long the other ranks may work on after a fault. One of them may yet meet an earlier task's, which counts. */
    private static final long FAULT_PATIENCE_SECONDS = 3;

    private static final int PARCEL_BYTES = 2 << 20;
    private static final byte[] SENT = {};

    private final Communicator communicator;
    private final Threads threads;
    private Effort effort = Effort.NONE;
    private long waitingNanos;
    private long communicatingNanos;

    public Crew(Communicator communicator, int threads, RetryLimits retries, BooleanSupplier stopRequested) {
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
        int[] mine = IntStream.iterate(rank(), index -> index < count, index -> index + ranks())
                .toArray();
        byte[][] packed = new byte[mine.length][];
        Bundle<byte[]> packing = (indices, worker) -> bundle.run(indices, worker).stream()
                .map(result -> pack(result, codec))
                .toList();
        compareNotes(threads.run(mine, largestBundle, packing, packed));

        long start = System.nanoTime();
        List<T> results = share(packed, count, codec);
        communicatingNanos += System.nanoTime() - start;
        return results;
    }

    /** Has one of this rank's threads do the errand while the others start on the next map. It must not throw. */
    public void duringNextMap(Consumer<Worker> errand) {
        threads.setErrand(errand);
    }

    /** The value that rank 0 gives, for decisions that rest on a clock. */
    public long fromFirstRank(long value) {
        return exchange(new WireWriter().putLong(value)).getFirst().getLong();
    }

    /** The work of all ranks, up to the last {@link #map}. */
    public Effort effort() {
        return effort;
    }

    @Override
    public void close() {
        threads.close();
    }

    private static <T> byte[] pack(T result, Codec<T> codec) {
        WireWriter wire = new WireWriter();
        codec.write(wire, result);
        return wire.toBytes();
    }

    /** The message is small, so the time that this takes is time spent waiting for the slowest rank. */
    private void compareNotes(@Nullable Setback mine) {
        WireWriter note = new WireWriter();
        writeEffort(note, threads.effort());
        note.putInt(mine == null ? 0 : 1);
        if (mine != null) {
            mine.write(note);
        }
        long start = System.nanoTime();
        List<WireReader> notes = mine == null ? exchange(note) : exchangeUrgently(note);
        waitingNanos += System.nanoTime() - start;

        effort = Effort.NONE;
        Setback gravest = null;
        for (int rank = 0; rank < notes.size(); rank++) {
            WireReader wire = notes.get(rank);
            effort = effort.plus(readEffort(wire));
            if (wire.getInt() == 1) {
                gravest = Setback.graver(gravest, rank == rank() ? mine : Setback.read(wire, rank));
            }
        }
        if (gravest != null) {
            throw gravest.cause();
        }
    }

    /** The other ranks' tasks, such as their share of a simulation, may last for hours. */
    private List<WireReader> exchangeUrgently(WireWriter note) {
        CompletableFuture<Void> reminder = CompletableFuture.runAsync(
                communicator::requestStop, CompletableFuture.delayedExecutor(FAULT_PATIENCE_SECONDS, TimeUnit.SECONDS));
        try {
            return exchange(note);
        } finally {
            reminder.cancel(false);
        }
    }

    /** Results travel a parcel at a time and are let go once sent, so that no second copy of them all is ever held. */
    private <T> List<T> share(byte[][] packed, int count, Codec<T> codec) {
        List<List<T>> byRank =
                Stream.<List<T>>generate(ArrayList::new).limit(ranks()).toList();
        int received = 0;
        while (received < count) {
            List<WireReader> parcels =
                    exchange(takeParcel(packed, byRank.get(rank()).size()));
            for (int rank = 0; rank < parcels.size(); rank++) {
                for (byte[] result : parcels.get(rank).getList(Codec.BYTES)) {
                    byRank.get(rank).add(codec.read(new WireReader(result)));
                    received++;
                }
            }
        }
        return IntStream.range(0, count)
                .mapToObj(index -> byRank.get(index % ranks()).get(index / ranks()))
                .toList();
    }

    private static WireWriter takeParcel(byte[][] packed, int first) {
        List<byte[]> parcel = new ArrayList<>();
        long bytes = 0;
        for (int next = first; next < packed.length && bytes < PARCEL_BYTES; next++) {
            parcel.add(packed[next]);
            bytes += packed[next].length;
            packed[next] = SENT;
        }
        return new WireWriter().putList(parcel, Codec.BYTES);
    }

    private List<WireReader> exchange(WireWriter mine) {
        return Arrays.stream(communicator.allGather(mine.toBytes()))
                .map(WireReader::new)
                .toList();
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
