package io.jusante.io.config;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.findings.Place;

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

    /** Whether training or simulation takes every path of a tree. */
    public boolean enumerates() {
        return training.enumerated() || simulation.enumerated();
    }

    /** Where a key is, by its path such as {@code policy.mode}. */
    public static Place placeOf(String key) {
        return new Place(ConfigReader.FILE.name(), key);
    }

    /** With what only the study's graph can tell: how many paths an enumeration has, and which classes it decides. */
    public Config on(Study study) {
        int paths = enumerates() ? (int) new Graph(study).pathCount() : 0;
        return new Config(
                trainingEnabled,
                training.enumerated() ? training.withForwardPasses(paths) : training,
                scenarios.along(study.nodes()),
                policy,
                simulation.enumerated() ? simulation.withScenarios(paths) : simulation,
                exports);
    }
}
