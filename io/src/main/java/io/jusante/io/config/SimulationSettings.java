package io.jusante.io.config;

import org.jspecify.annotations.Nullable;

/**
 * Whether and how the policy is simulated.
 *
 * @param scenarios under enumeration, the number of paths
 * @param enumerated whether every path of a tree is simulated once, rather than sampled ones
 * @param outputPath relative to the output directory, unless absolute; null for {@code simulation}
 * @param ioChannelCapacity how many finished scenarios may wait for the writer
 */
public record SimulationSettings(
        boolean enabled,
        int scenarios,
        boolean enumerated,
        PolicyType policyType,
        CutSet cutSet,
        @Nullable String outputPath,
        OutputMode outputMode,
        int ioChannelCapacity) {

    public static final SimulationSettings DEFAULT =
            new SimulationSettings(false, 2000, false, PolicyType.OUTER, CutSet.ACTIVE, null, OutputMode.STREAMING, 64);

    public SimulationSettings withEnabled(boolean on) {
        return new SimulationSettings(
                on, scenarios, enumerated, policyType, cutSet, outputPath, outputMode, ioChannelCapacity);
    }

    SimulationSettings withScenarios(int count) {
        return new SimulationSettings(
                enabled, count, enumerated, policyType, cutSet, outputPath, outputMode, ioChannelCapacity);
    }

    /** What values the future: the cuts, or the vertices of the inner approximation. */
    public enum PolicyType {
        OUTER,
        INNER
    }

    /** Whether the cuts that selection has deactivated count too. It is {@link #ACTIVE} where vertices replace the cuts. */
    public enum CutSet {
        ACTIVE,
        ALL
    }

    public enum OutputMode {
        STREAMING,
        BATCHED
    }
}
