package io.jusante.io.config;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Study;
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

    /** With what only the study's graph can tell: how many paths an enumeration has, and which classes it decides. */
    public Config on(Study study) {
        int paths = (int) new Graph(study).pathCount();
        return new Config(
                trainingEnabled,
                training.enumerated() ? training.withForwardPasses(paths) : training,
                scenarios.along(study.nodes()),
                policy,
                simulation.enumerated() ? simulation.withScenarios(paths) : simulation,
                exports);
    }
}
