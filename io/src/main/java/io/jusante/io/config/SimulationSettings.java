package io.jusante.io.config;

import org.jspecify.annotations.Nullable;

/**
 * Whether and how the policy is simulated.
 *
 * @param outputPath relative to the output directory, unless absolute; null for {@code simulation}
 * @param ioChannelCapacity how many finished scenarios may wait for the writer
 */
public record SimulationSettings(
        boolean enabled,
        int scenarios,
        PolicyType policyType,
        @Nullable String outputPath,
        OutputMode outputMode,
        int ioChannelCapacity) {

    public static final SimulationSettings DEFAULT =
            new SimulationSettings(false, 2000, PolicyType.OUTER, null, OutputMode.STREAMING, 64);

    public SimulationSettings withEnabled(boolean on) {
        return new SimulationSettings(on, scenarios, policyType, outputPath, outputMode, ioChannelCapacity);
    }

    /** What values the future: the cuts, or the vertices of the inner approximation. */
    public enum PolicyType {
        OUTER,
        INNER
    }

    public enum OutputMode {
        STREAMING,
        BATCHED
    }
}
