package io.jusante.io.scenarios;

import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.Arrays;

/** Reports the classes of noise that do not follow the nodes, in a graph whose nodes name scenarios. */
final class NodeSchemes {
    private NodeSchemes() {}

    static void check(ScenarioCase study, Uncertainty model) {
        for (NoiseClass kind : NoiseClass.values()) {
            if (model.stages().stream().anyMatch(stage -> hasNoise(stage, kind))) {
                checkTraining(study, kind);
                checkSimulation(study, kind);
            }
        }
    }

    private static void checkTraining(ScenarioCase study, NoiseClass kind) {
        Scheme scheme = study.settings().training().scheme(kind);
        Place key = ScenarioSettings.placeOfScheme("training", kind);
        if (scheme == Scheme.IN_SAMPLE) {
            study.findings()
                    .error(
                            "in-sample-beside-nodes",
                            key,
                            "is in_sample and the class has noise, but a node with a scenario_id has no openings to"
                                    + " draw it from",
                            "make it external too, or set its deviations to 0");
        } else if (scheme != Scheme.EXTERNAL) {
            study.findings()
                    .warning(
                            "mean-in-backward-pass",
                            key,
                            "is " + Wording.key(scheme) + ", so only paths draw this class. At a node with a"
                                    + " scenario_id the cuts take it at its mean, and the policy does not hedge"
                                    + " against its spread",
                            "make it external too");
        }
    }

    private static void checkSimulation(ScenarioCase study, NoiseClass kind) {
        Scheme scheme = study.sources().simulation().scheme(kind);
        if (scheme != Scheme.IN_SAMPLE && scheme != study.settings().training().scheme(kind)) {
            study.findings()
                    .warning(
                            "simulation-ignores-nodes",
                            ScenarioSettings.placeOfScheme("simulation", kind),
                            "is " + Wording.key(scheme) + ", so this class is drawn without regard to the node's"
                                    + " scenario_id, although each node still uses its own cuts",
                            "remove simulation.scenario_source to simulate the scenarios of the nodes");
        }
    }

    private static boolean hasNoise(StageUncertainty stage, NoiseClass kind) {
        return kind == NoiseClass.INFLOW
                ? Arrays.stream(stage.inflow().sigma()).anyMatch(sigma -> sigma != 0)
                : kind.profiles(stage).stream().anyMatch(profile -> profile.deviation() != 0);
    }
}
