package io.jusante.engine.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.Communicator;
import io.jusante.comm.SingleProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.stage.SolveFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Exchanger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
    /** Rank 0 of two, of which the other comes to an exchange only when it is asked to stop. */
    private static final class BusyNeighbour implements Communicator {
        private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

        @Override
        public int rank() {
            return 0;
        }

        @Override
        public int size() {
            return 2;
        }

        @Override
        public byte[][] allGather(byte[] mine) {
            stopped.orTimeout(1, TimeUnit.MINUTES).join();
            return new byte[][] {mine, mine};
        }

        @Override
        public void requestStop() {
            stopped.complete(true);
        }

        @Override
        public void close() {}
    }

    /** One of two ranks that are threads. */
    private record Paired(int rank, Exchanger<byte[]> line, CountDownLatch exchanged) implements Communicator {
        @Override
        public int size() {
            return 2;
        }

        @Override
        public byte[][] allGather(byte[] mine) {
            try {
                byte[] theirs = line.exchange(mine);
                exchanged.countDown();
                return rank == 0 ? new byte[][] {mine, theirs} : new byte[][] {theirs, mine};
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void close() {}
    }

    @Test
    void resultsTravelWhileTasksStillRunAndComeBackWholeAndInOrder() throws InterruptedException, ExecutionException {
        CountDownLatch exchanged = new CountDownLatch(1);
        Task<double[]> megabyte = (index, _) -> {
            if (index == 8) {
                assertThat(hasOpened(exchanged, 60_000)).isTrue();
            }
            double[] values = new double[1 << 17];
            Arrays.fill(values, index);
            return values;
        };
        Exchanger<byte[]> line = new Exchanger<>();
        try (WorkerPool first = new WorkerPool(new Paired(0, line, exchanged), 1, RetryLimits.DEFAULT, () -> false);
                WorkerPool second =
                        new WorkerPool(new Paired(1, line, exchanged), 2, RetryLimits.DEFAULT, () -> false);
                ExecutorService ranks = Executors.newCachedThreadPool()) {
            Future<List<double[]>> ofFirst = ranks.submit(() -> first.map(9, megabyte, Codec.DOUBLES));
            for (List<double[]> results : List.of(second.map(9, megabyte, Codec.DOUBLES), ofFirst.get())) {
                assertThat(results)
                        .extracting(values -> (int) values[values.length - 1])
                        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
            }

            Bundle<double[]> onFirst = (_, _) -> List.of(new double[] {0});
            Bundle<double[]> onSecond = (_, _) -> List.of(new double[] {1});
            Future<?> other =
                    ranks.submit(() -> first.mapInGroups(6, task -> task / 2, () -> 1, onFirst, Codec.DOUBLES));
            assertThat(second.mapInGroups(6, task -> task / 2, () -> 1, onSecond, Codec.DOUBLES))
                    .as("the rank of each task, in groups of two")
                    .extracting(rank -> rank[0])
                    .containsExactly(0.0, 0.0, 1.0, 1.0, 0.0, 0.0);
            other.get();
        }
    }

    private static boolean hasOpened(CountDownLatch latch, int millis) {
        try {
            return latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void oneThreadTakesFullBundlesAndTwoLeaveTheLastTasksSingle() {
        Bundle<double[]> sizes = (indices, _) -> Collections.nCopies(indices.length, new double[] {indices.length});

        try (WorkerPool one = new WorkerPool(new SingleProcess(), 1, RetryLimits.DEFAULT, () -> false);
                WorkerPool two = new WorkerPool(new SingleProcess(), 2, RetryLimits.DEFAULT, () -> false)) {
            assertThat(one.mapInBundles(5, () -> 3, sizes, Codec.DOUBLES))
                    .extracting(size -> size[0])
                    .containsExactly(3.0, 3.0, 3.0, 2.0, 2.0);
            assertThat(two.mapInBundles(40, () -> 3, sizes, Codec.DOUBLES))
                    .extracting(size -> size[0])
                    .startsWith(3.0, 3.0, 3.0)
                    .endsWith(1.0, 1.0, 1.0);
        }
    }

    @Test
    void theFailureOfABundleIsThatOfItsFirstFailingTask() {
        Noise none = new Noise(new double[0], new double[0], new double[0]);
        Bundle<byte[]> laterTasksFailSooner = (indices, _) -> {
            int last = indices[indices.length - 1];
            if (last >= 2) {
                throw new SolveFailure(new SolveFailure.Location(0, 0, true, "task " + last, new double[0], none));
            }
            return Collections.nCopies(indices.length, new byte[0]);
        };

        try (WorkerPool workers = new WorkerPool(new SingleProcess(), 1, RetryLimits.DEFAULT, () -> false)) {
            assertThatThrownBy(() -> workers.mapInBundles(4, () -> 4, laterTasksFailSooner, Codec.BYTES))
                    .isInstanceOfSatisfying(
                            SolveFailure.class,
                            failure -> assertThat(failure.location().occasion()).isEqualTo("task 2"));
        }
    }

    @Test
    void aSlowTaskGoesFirstNextTimeAndTheEarliestFailureStillCounts() {
        CountDownLatch never = new CountDownLatch(1);
        Task<byte[]> lastIsSlow = (index, _) -> {
            if (index == 3) {
                hasOpened(never, 300);
            }
            return new byte[0];
        };
        CountDownLatch lastHasBegun = new CountDownLatch(1);
        Task<byte[]> allFail = (index, _) -> {
            if (index == 3) {
                lastHasBegun.countDown();
            }
            throw new IllegalStateException(hasOpened(lastHasBegun, 60_000) ? "task " + index : "the last came last");
        };
        try (WorkerPool workers = new WorkerPool(new SingleProcess(), 2, RetryLimits.DEFAULT, () -> false)) {
            workers.map(4, lastIsSlow, Codec.BYTES);

            assertThatThrownBy(() -> workers.map(4, allFail, Codec.BYTES)).hasMessage("task 0");
        }
    }

    @Test
    void aFaultDoesNotWaitForTheOtherRanksToFinishTheirTasks() {
        Task<byte[]> failing = (_, _) -> {
            throw new UncheckedIOException(new IOException("the disk is full"));
        };

        try (WorkerPool workers = new WorkerPool(new BusyNeighbour(), 1, RetryLimits.DEFAULT, () -> false)) {
            assertThatThrownBy(() -> workers.map(2, failing, Codec.BYTES)).hasMessageContaining("the disk is full");
        }
    }
}
