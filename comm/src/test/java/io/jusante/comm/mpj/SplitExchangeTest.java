package io.jusante.comm.mpj;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.comm.net.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SplitExchangeTest {

    @Property(seed = "5", tries = 100)
    void everyRankGetsEveryMessageInPiecesOfBoundedSize(
            @ForAll @Size(min = 1, max = 5) List<@Size(max = 60) byte[]> messages,
            @ForAll @IntRange(min = 1, max = 30) int pieceBytes)
            throws InterruptedException, ExecutionException {
        Wire wire = new Wire();
        List<Future<byte[][]>> results = new ArrayList<>();
        try (ExecutorService ranks = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int rank = 0; rank < messages.size(); rank++) {
                SplitExchange exchange = new SplitExchange(wire.device(rank), rank, messages.size(), pieceBytes);
                byte[] mine = messages.get(rank);
                results.add(ranks.submit(() -> {
                    exchange.allGather(mine);
                    return exchange.allGather(mine);
                }));
            }
        }

        for (Future<byte[][]> result : results) {
            assertThat(result.get()).isDeepEqualTo(messages.toArray(byte[][]::new));
        }
        assertThat(wire.largestPiece).hasValueLessThanOrEqualTo(Integer.BYTES + pieceBytes);
    }

    /** Messages among threads. A send ends only once it has been received, as on the strictest device. */
    private static final class Wire {
        private final Map<List<Integer>, CompletableFuture<byte[]>> sent = new ConcurrentHashMap<>();
        private final Map<List<Integer>, CompletableFuture<Boolean>> received = new ConcurrentHashMap<>();
        private final AtomicInteger largestPiece = new AtomicInteger();

        Device device(int rank) {
            return new Device() {
                @Override
                public void start(Mesh mesh) {}

                @Override
                public void startMulticore(List<String> arguments) {}

                @Override
                public Sending send(byte[] bytes, int offset, int count, int destination, int tag) {
                    largestPiece.accumulateAndGet(count, Math::max);
                    slot(sent, rank, destination, tag).complete(Arrays.copyOfRange(bytes, offset, offset + count));
                    return slot(received, rank, destination, tag)::join;
                }

                @Override
                public void receive(byte[] bytes, int offset, int most, int source, int tag) {
                    byte[] piece = slot(sent, source, rank, tag).join();
                    System.arraycopy(piece, 0, bytes, offset, Math.min(most, piece.length));
                    slot(received, source, rank, tag).complete(true);
                }
            };
        }

        private static <T> CompletableFuture<T> slot(
                Map<List<Integer>, CompletableFuture<T>> slots, int source, int destination, int tag) {
            return slots.computeIfAbsent(List.of(source, destination, tag), _ -> new CompletableFuture<>());
        }
    }
}
