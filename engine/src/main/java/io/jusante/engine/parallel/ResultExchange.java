package io.jusante.engine.parallel;

import io.jusante.comm.Communicator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Brings the results of one map to every rank, in rounds of an all-gather. A round begins as soon as a message's worth
 * is ready, on a thread of its own, so that most results travel and are unpacked while tasks still run. A rank's last
 * message carries its status, and the rounds end when every rank's has come.
 */
final class ResultExchange<T> {
    private static final int EARLY_MESSAGE_BYTES = 128 << 10;
    private static final int LARGEST_MESSAGE_BYTES = 2 << 20;

    private record Packed(int task, byte[] bytes) {
        static final Codec<Packed> CODEC = Codec.of(
                (wire, packed) -> wire.putInt(packed.task).putBytes(packed.bytes),
                wire -> new Packed(wire.getInt(), wire.getBytes()));
    }

    private final Communicator communicator;
    private final Executor background;
    private final Codec<T> codec;
    private final AtomicReferenceArray<T> results;
    private final Map<Integer, WireReader> statuses = new TreeMap<>();

    // Guarded by this. Results are let go once sent, so that no second copy of them all is ever held.
    private final Queue<Packed> unsent = new ArrayDeque<>();
    private long unsentBytes;
    private CompletableFuture<Void> earlyRound = CompletableFuture.completedFuture(null);

    ResultExchange(Communicator communicator, Executor background, int count, Codec<T> codec) {
        this.communicator = communicator;
        this.background = background;
        this.codec = codec;
        results = new AtomicReferenceArray<>(count);
    }

    /** Takes a result of this rank's, from any thread, and gives its size in bytes. */
    int add(int task, T result) {
        WireWriter wire = new WireWriter();
        codec.write(wire, result);
        Packed packed = new Packed(task, wire.toBytes());
        // Its own rank reads it from the bytes too, so that no rank can know more than another.
        unpack(packed);
        if (communicator.size() > 1) {
            enqueue(packed);
        }
        return packed.bytes.length;
    }

    /** Called once this rank's tasks have ended. Gives the status of every rank. */
    List<WireReader> finish(WireWriter status) {
        awaitEarlyRound();
        while (statuses.size() < communicator.size()) {
            round(status);
        }
        return List.copyOf(statuses.values());
    }

    /** In task order; complete only if no rank's status tells of a failure. */
    List<T> results() {
        return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }

    private synchronized void enqueue(Packed packed) {
        unsent.add(packed);
        unsentBytes += packed.bytes.length;
        if (unsentBytes >= EARLY_MESSAGE_BYTES && earlyRound.state() == Future.State.SUCCESS) {
            earlyRound = CompletableFuture.runAsync(() -> round(null), background);
        }
    }

    private synchronized CompletableFuture<Void> earlyRound() {
        return earlyRound;
    }

    private void awaitEarlyRound() {
        try {
            earlyRound().join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void round(@Nullable WireWriter status) {
        byte[][] messages = communicator.allGather(takeMessage(status));
        List<Packed> received = new ArrayList<>();
        long bytes = 0;
        for (int rank = 0; rank < messages.length; rank++) {
            WireReader message = new WireReader(messages[rank]);
            List<Packed> contents = message.getList(Packed.CODEC);
            if (rank != communicator.rank()) {
                received.addAll(contents);
                bytes += messages[rank].length;
            }
            if (message.getInt() == 1) {
                statuses.put(rank, new WireReader(message.getBytes()));
            }
        }
        // Once the tasks have ended, their cores are free for this.
        boolean inParallel = status != null && bytes > LARGEST_MESSAGE_BYTES;
        (inParallel ? received.parallelStream() : received.stream()).forEach(this::unpack);
    }

    private synchronized byte[] takeMessage(@Nullable WireWriter status) {
        List<Packed> message = new ArrayList<>();
        long bytes = 0;
        while (!unsent.isEmpty() && bytes < LARGEST_MESSAGE_BYTES) {
            message.add(unsent.remove());
            bytes += message.getLast().bytes.length;
        }
        unsentBytes -= bytes;
        WireWriter wire = new WireWriter().putList(message, Packed.CODEC);
        if (status != null && unsent.isEmpty()) {
            return wire.putInt(1).putBytes(status.toBytes()).toBytes();
        }
        return wire.putInt(0).toBytes();
    }

    private void unpack(Packed packed) {
        results.set(packed.task, codec.read(new WireReader(packed.bytes)));
    }
}
