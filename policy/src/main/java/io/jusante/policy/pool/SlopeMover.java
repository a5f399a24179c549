package io.jusante.policy.pool;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import jdk.jfr.Enabled;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/**
 * Moves new slopes into the store, in the order in which they come. The first touch of each page of the file is slow,
 * so many slopes move on a thread of their own while the next stage is solved.
 */
final class SlopeMover implements AutoCloseable {
    private static final int BATCH_BYTES = 4 << 20;
    private static final int LEAST_BYTES_IN_BACKGROUND = 256 << 10;

    private final SlopeStore store;
    private final int cutBytes;
    private final ExecutorService background = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("pool-store").daemon().factory());
    private CompletableFuture<Void> underWay = CompletableFuture.completedFuture(null);

    SlopeMover(SlopeStore store, int dimension) {
        this.store = store;
        cutBytes = Math.max(1, dimension * Double.BYTES);
    }

    /** Waits for the move before, and throws if that failed. Its slopes then stay on the heap, and can still be saved. */
    synchronized void move(int stage, int firstSlot, List<Slopes> cuts) {
        awaitLastMove();
        Runnable move = () -> moveInBatches(stage, firstSlot, cuts);
        if ((long) cuts.size() * cutBytes < LEAST_BYTES_IN_BACKGROUND) {
            move.run();
        } else {
            // Asked first, since loading an event's class would slow every run.
            underWay = CompletableFuture.runAsync(
                    FlightRecorder.isInitialized() ? () -> StoreEvent.time(move) : move, background);
        }
    }

    @Override
    public void close() {
        background.close();
        store.close();
    }

    private void awaitLastMove() {
        try {
            underWay.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void moveInBatches(int stage, int firstSlot, List<Slopes> cuts) {
        int perBatch = Math.max(1, BATCH_BYTES / cutBytes);
        for (int first = 0; first < cuts.size(); first += perBatch) {
            List<Slopes> batch = cuts.subList(first, Math.min(cuts.size(), first + perBatch));
            MemorySegment stored = store.store(stage, firstSlot + first, Slopes.pack(batch));
            long bytesEach = stored.byteSize() / batch.size();
            for (int cut = 0; cut < batch.size(); cut++) {
                batch.get(cut).moveTo(stored.asSlice(cut * bytesEach, bytesEach));
            }
        }
    }

    /** For the scaling model of scripts/bench-cluster. */
    @Name("jusante.Store")
    @Enabled(false)
    @StackTrace(false)
    static final class StoreEvent extends Event {
        static void time(Runnable move) {
            StoreEvent event = new StoreEvent();
            event.begin();
            move.run();
            event.commit();
        }
    }
}
