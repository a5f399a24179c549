package io.jusante.policy.pool;

import io.jusante.policy.CutPool;
import io.jusante.policy.TemporaryDirectory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One empty pool for each stage, growing as needed. They are a working store that ends with the run; appending throws
 * {@link UncheckedIOException}, with a message for the user, once their disk is full.
 */
public final class CutPools implements AutoCloseable {
    private final SlopeMover mover;
    private final List<CutPool> pools;

    CutPools(int stages, int dimension, Sharing sharing, Path directory) {
        mover = new SlopeMover(new SlopeStore(directory, sharing), dimension);
        pools = IntStream.range(0, stages)
                .<CutPool>mapToObj(stage -> new MappedCutPool(mover, stage, dimension))
                .toList();
    }

    /** Pools for this process alone. */
    public static CutPools create(int stages, int dimension) {
        return shared(stages, dimension, Sharing.alone());
    }

    /** Pools of which processes that make the same appends, each in its own time, hold one copy. */
    public static CutPools shared(int stages, int dimension, Sharing sharing) {
        return new CutPools(stages, dimension, sharing, directory());
    }

    /** Starts Chronicle Map on another thread, which spares the first append about half a second. */
    public static void warmUp() {
        Thread.ofPlatform()
                .name("pool-warm-up")
                .daemon()
                .uncaughtExceptionHandler((_, _) -> {}) // the first append meets the same fault, and reports it
                .start(() -> BatchMap.warmUp());
    }

    /** Where the pools' files go, which should be on the node's own disk. */
    public static Path directory() {
        String chosen = System.getenv(PoolFiles.DIRECTORY_VARIABLE);
        return chosen == null || chosen.isBlank() ? TemporaryDirectory.forFiles() : Path.of(chosen);
    }

    public List<CutPool> pools() {
        return pools;
    }

    /** Frees the slopes; reading them afterwards throws. */
    @Override
    public void close() {
        mover.close();
    }
}
