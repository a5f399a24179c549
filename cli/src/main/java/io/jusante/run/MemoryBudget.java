package io.jusante.run;

import com.sun.management.OperatingSystemMXBean;
import io.jusante.policy.pool.CutPools;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The memory that a run may use on one node.
 *
 * @param heapBytes of each rank
 * @param nodeBytes for all ranks of the node and their shared cuts
 * @param poolDiskBytes free where the cuts' files go
 */
public record MemoryBudget(double heapBytes, double nodeBytes, double poolDiskBytes, int ranksOnNode, int threads) {
    /** What a rank takes besides its heap: the JVM's code, the young generation and the native libraries. */
    private static final double RUNTIME_BYTES = 200 << 20;

    private static final double SOLVER_BYTES_PER_NONZERO = 600;

    /** A limit, in bytes, is trusted in place of the machine's memory and disk. */
    public static MemoryBudget of(@Nullable Double limit, int ranksOnNode, int threads) {
        double heap = Runtime.getRuntime().maxMemory();
        if (limit != null) {
            return new MemoryBudget(heap, limit, Double.POSITIVE_INFINITY, ranksOnNode, threads);
        }
        double machine = ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize();
        // Zero also stands for a directory that is yet to be made; the pools report a full disk themselves.
        long disk = CutPools.directory().toFile().getUsableSpace();
        return new MemoryBudget(heap, machine, disk > 0 ? disk : Double.POSITIVE_INFINITY, ranksOnNode, threads);
    }

    /** All that the node holds once there are this many cuts. */
    public double need(MemoryEstimate estimate, double cuts) {
        double solvers = SOLVER_BYTES_PER_NONZERO * estimate.nonzeros() * threads;
        return estimate.poolBytes(cuts) + ranksOnNode * (RUNTIME_BYTES + solvers + estimate.heapBytes(cuts));
    }

    /** How many iterations fit, counted from a fresh start. */
    public int affordableIterations(MemoryEstimate estimate) {
        int fitting = 0;
        for (int step = 1 << 30; step > 0; step /= 2) {
            if (shortage(estimate, estimate.cutsAfter(fitting + step)).isEmpty()) {
                fitting += step;
            }
        }
        return fitting;
    }

    /** What is too small for this many cuts, as the predicate of a sentence. */
    Optional<String> shortage(MemoryEstimate estimate, double cuts) {
        if (need(estimate, cuts) > nodeBytes) {
            return exceeds(need(estimate, cuts), "of memory", nodeBytes, "--memory-limit");
        }
        if (estimate.heapBytes(cuts) > heapBytes) {
            return exceeds(estimate.heapBytes(cuts), "of Java heap", heapBytes, "JUSANTE_JAVA_OPTS=-Xmx...");
        }
        if (estimate.poolBytes(cuts) > poolDiskBytes) {
            return exceeds(estimate.poolBytes(cuts), "in " + CutPools.directory(), poolDiskBytes, "JUSANTE_POOL_DIR");
        }
        return Optional.empty();
    }

    private static Optional<String> exceeds(double needed, String where, double available, String setting) {
        return Optional.of("needs about %s %s, and the limit is %s (see %s)"
                .formatted(ByteSize.format(needed), where, ByteSize.format(available), setting));
    }
}
