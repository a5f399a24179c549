package io.jusante.io.config;

import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.ScenarioSource;
import org.jspecify.annotations.Nullable;

/**
 * The choices that shape the random data.
 *
 * @param givenTreeSeed as the case gives it, if it does
 * @param openingsFromFile whether {@code training.scenario_source.openings.source} is {@code file}
 * @param simulation training's, unless the case gives the simulation its own
 */
public record ScenarioSettings(
        @Nullable Long givenTreeSeed,
        boolean openingsFromFile,
        ScenarioSource training,
        ScenarioSource simulation,
        NegativeInflows negativeInflows,
        EstimationSettings estimation) {

    private static final long DEFAULT_TREE_SEED = 42;

    public static final ScenarioSettings DEFAULT = new ScenarioSettings(
            null,
            false,
            ScenarioSource.IN_SAMPLE,
            ScenarioSource.IN_SAMPLE,
            NegativeInflows.PENALTY,
            EstimationSettings.DEFAULTS);

    /** The seed of the opening tree. */
    public long treeSeed() {
        if (givenTreeSeed == null) {
            return DEFAULT_TREE_SEED;
        }
        return givenTreeSeed < 0 ? -givenTreeSeed : givenTreeSeed;
    }
}
