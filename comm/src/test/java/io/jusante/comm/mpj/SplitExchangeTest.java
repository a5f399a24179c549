package io.jusante.comm.mpj;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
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
    void everyRankGetsEveryMessageInRoundsOfBoundedSize(
            @ForAll @Size(min = 1, max = 5) List<@Size(max = 60) byte[]> messages,
            @ForAll @IntRange(min = 20, max = 100) int roundBytes)
            throws InterruptedException, ExecutionException {
        Wire wire = new Wire(messages.size());
        List<Future<byte[][]>> results = new ArrayList<>();
        try (ExecutorService ranks = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int rank = 0; rank < messages.size(); rank++) {
                SplitExchange exchange = new SplitExchange(wire.device(rank), messages.size(), roundBytes);
                byte[] mine = messages.get(rank);
                results.add(ranks.submit(() -> exchange.allGather(mine)));
            }
        }

        for (Future<byte[][]> result : results) {
            assertThat(result.get()).isDeepEqualTo(messages.toArray(byte[][]::new));
        }
        assertThat(wire.largestRound).hasValueLessThanOrEqualTo(roundBytes);
    }

    /** An all-gather among threads. */
    private static final class Wire {
        private final byte[][] sent;
        private final CyclicBarrier barrier;
        private final AtomicInteger largestRound = new AtomicInteger();

        Wire(int size) {
            sent = new byte[size][];
            barrier = new CyclicBarrier(size);
        }

        Device device(int rank) {
            return new Device() {
                @Override
                public void connect(List<String> arguments) {}

                @Override
                public void allGather(byte[] mine, int offset, int count, byte[] received, int[] counts, int[] places) {
                    largestRound.accumulateAndGet(received.length, Math::max);
                    sent[rank] = Arrays.copyOfRange(mine, offset, offset + count);
                    meet();
                    for (int other = 0; other < sent.length; other++) {
                        System.arraycopy(sent[other], 0, received, places[other], counts[other]);
                    }
                    meet();
                }
            };
        }

        private void meet() {
            try {
                barrier.await();
            } catch (InterruptedException | BrokenBarrierException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
