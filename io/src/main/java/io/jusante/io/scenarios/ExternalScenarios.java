package io.jusante.io.scenarios;

import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.stochastic.Inversion;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The scenarios that a case lists for one class of noise.
 *
 * @param values by stage, scenario and entity; NaN for an entity without noise that the file leaves out
 */
record ExternalScenarios(Place file, int entities, double[][][] values) {
    /** The most scenarios that any stage has. */
    int count() {
        return Arrays.stream(values).mapToInt(stage -> stage.length).max().orElse(0);
    }

    /** 0 at a stage of a graph whose openings are generated. */
    int count(int stage) {
        return values[stage].length;
    }

    /** By entity. A stage with fewer scenarios repeats its own. */
    double[] at(int stage, int scenario) {
        return values[stage][scenario % count(stage)];
    }

    /** By scenario; empty if the file leaves the entity or the stage out. */
    double[] of(int stage, int entity) {
        return Arrays.stream(values[stage])
                .mapToDouble(scenario -> scenario[entity])
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    boolean hasEveryStage(int entity) {
        return IntStream.range(0, values.length).allMatch(stage -> of(stage, entity).length > 0);
    }

    /** By stage and entity; {@link Inversion#unknown} at a stage without scenarios. */
    double[][] path(int scenario) {
        return IntStream.range(0, values.length)
                .mapToObj(stage -> count(stage) == 0 ? Inversion.unknown(entities) : at(stage, scenario))
                .toArray(double[][]::new);
    }

    /** By scenario, stage and entity. */
    double[][][] paths(int count) {
        return IntStream.range(0, count).mapToObj(this::path).toArray(double[][][]::new);
    }

    /** A load or availability without a deviation stays at its mean, whatever the scenarios say. */
    void warnOfUnreachableValues(ScenarioCase study, NoiseClass kind, List<StageUncertainty> stages) {
        Registry registry = study.registry(kind);
        for (int entity : IntStream.range(0, registry.size()).toArray()) {
            List<Integer> stageIds = IntStream.range(0, values.length)
                    .filter(stage -> differFromConstant(values[stage], entity, kind, stages.get(stage)))
                    .mapToObj(stage -> study.stages().id(stage))
                    .toList();
            if (!stageIds.isEmpty()) {
                study.findings()
                        .warning(
                                "unused-value",
                                file.at(registry.describe(entity)),
                                "keeps its mean at " + Wording.listed("stage", stageIds)
                                        + ", because its deviation is 0 there",
                                "give it a deviation in scenarios/"
                                        + Spelling.of(kind).statistics());
            }
        }
    }

    private static boolean differFromConstant(
            double[][] scenarios, int entity, NoiseClass kind, StageUncertainty stage) {
        Profile profile = kind.profiles(stage).get(entity);
        return profile.deviation() == 0
                && Arrays.stream(scenarios).anyMatch(scenario -> Math.abs(scenario[entity] - profile.mean()) > 1e-10);
    }
}
