package io.jusante.io.config;

import io.jusante.engine.settings.TrainingSettings;

/**
 * The content of {@code config.json}, with defaults and overrides applied.
 *
 * @param trainingEnabled false to load the stored policy and only simulate
 */
public record Config(
        boolean trainingEnabled,
        TrainingSettings training,
        ScenarioSettings scenarios,
        PolicySettings policy,
        SimulationSettings simulation,
        Exports exports) {

    /** Whether to write {@code policy/states/} and {@code stochastic/}. */
    public record Exports(boolean states, boolean stochastic) {}
}
