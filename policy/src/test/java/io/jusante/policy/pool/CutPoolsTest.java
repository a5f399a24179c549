package io.jusante.policy.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.io.IOException;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.openhft.chronicle.core.analytics.AnalyticsFacade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutPoolsTest {
    @TempDir
    Path directory;

    private static Cut cut(int iteration, int dimension, double value) {
        double[] slopes = new double[dimension];
        Arrays.setAll(slopes, j -> value + j);
        return new Cut(iteration, 0, -value, slopes);
    }

    private static double[] slopes(CutPool pool, int slot) {
        return pool.slopes(slot).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED);
    }

    private CutPools alone(int dimension) {
        return new CutPools(2, dimension, Sharing.alone(), directory);
    }

    @Test
    void newCutsAreActiveAndLastBoundAtTheirBirth() {
        try (CutPools pools = alone(2)) {
            CutPool pool = pools.pools().get(1);
            pool.append(List.of(cut(Cut.INHERITED, 2, 1), cut(7, 2, 5)));

            assertThat(slopes(pool, 1)).containsExactly(5, 6);
            assertThat(pool.intercept(1)).isEqualTo(-5);
            assertThat(pool.isActive(1)).isTrue();
            assertThat(List.of(pool.lastBinding(0), pool.lastBinding(1))).containsExactly(0, 7);
            assertThat(pools.pools().get(0).size()).isZero();
        }
    }

    @Test
    void poolsOutgrowTheirFirstMapByCountAndBySize() {
        for (int[] shape : new int[][] {{1, 1, 10_000}, {2080, 192, 8}, {0, 2, 3}}) {
            int dimension = shape[0];
            int perBatch = shape[1];
            try (CutPools pools = alone(dimension)) {
                CutPool pool = pools.pools().getFirst();
                for (int batch = 0; batch < shape[2]; batch++) {
                    pool.append(IntStream.range(pool.size(), pool.size() + perBatch)
                            .mapToObj(slot -> cut(1, dimension, slot))
                            .toList());
                }
                assertThat(IntStream.range(0, perBatch * shape[2]))
                        .allMatch(slot -> Arrays.equals(
                                slopes(pool, slot), cut(1, dimension, slot).slopes()));
            }
        }
    }

    @Test
    void aDroppedBatchIsNotSeenAgain() {
        try (CutPools pools = alone(1)) {
            CutPool pool = pools.pools().getFirst();
            pool.append(List.of(cut(1, 1, 10)));
            pool.truncate(0);
            pool.append(List.of(cut(1, 1, 20)));

            assertThat(slopes(pool, 0)).containsExactly(20);
        }
    }

    @Test
    void aSharedFileIsUnlinkedOnceEveryRankHasOpenedIt() {
        String name = Sharing.newName();
        try (CutPools first = new CutPools(1, 1, new Sharing(name, 0, 2), directory);
                CutPools second = new CutPools(1, 1, new Sharing(name, 1, 2), directory)) {
            first.pools().getFirst().append(List.of(cut(1, 1, 10)));
            assertThat(directory).isNotEmptyDirectory();

            second.pools().getFirst().append(List.of(cut(1, 1, 10)));
            assertThat(directory).isEmptyDirectory();
            assertThat(slopes(second.pools().getFirst(), 0)).containsExactly(10);
        }
    }

    @Test
    void filesOfDeadProcessesAreSweptAndOthersKept() throws IOException {
        Path dead = Files.createFile(directory.resolve("jusante-pool-999999999-ab-0.map"));
        Path alive = Files.createFile(directory.resolve("jusante-pool-" + Sharing.newName() + "-0.map"));
        Path foreign = Files.createFile(directory.resolve("jusante-pool-notes.txt"));

        alone(1).close();

        assertThat(dead).doesNotExist();
        assertThat(List.of(alive, foreign)).allMatch(Files::exists);
    }

    @Test
    void anUnusableDirectoryIsNamedWithTheRemedy() throws IOException {
        Path file = Files.createFile(directory.resolve("file"));
        try (CutPools pools = new CutPools(1, 1, Sharing.alone(), file)) {
            assertThatThrownBy(() -> pools.pools().getFirst().append(List.of(cut(1, 1, 0))))
                    .hasMessageContainingAll(file.toString(), "JUSANTE_POOL_DIR");
        }
    }

    @Test
    void manyCutsThatCannotBeStoredStayReadableAndTheNextAppendTells() throws IOException {
        Path file = Files.createFile(directory.resolve("file"));
        try (CutPools pools = new CutPools(1, 1024, Sharing.alone(), file)) {
            CutPool pool = pools.pools().getFirst();
            pool.append(
                    IntStream.range(0, 64).mapToObj(slot -> cut(1, 1024, slot)).toList());

            assertThatThrownBy(() -> pool.append(List.of(cut(2, 1024, 0)))).hasMessageContaining("JUSANTE_POOL_DIR");
            assertThat(pool.size()).isEqualTo(64);
            assertThat(slopes(pool, 63)).isEqualTo(cut(1, 1024, 63).slopes());
        }
    }

    @Test
    void slopesCannotBeReadAfterClosing() {
        CutPools pools = alone(1);
        pools.pools().getFirst().append(List.of(cut(1, 1, 0)));
        pools.close();

        assertThatThrownBy(() -> slopes(pools.pools().getFirst(), 0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void chronicleNeitherReportsUsageNorCompilesCode() {
        assertThat(AnalyticsFacade.isEnabled()).isFalse();
        assertThat(getClass().getResource("/net/openhft/chronicle/hash/VanillaGlobalMutableState$$Native.class"))
                .isNotNull();
    }
}
