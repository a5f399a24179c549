package io.jusante.io.scenarios;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.Inversion;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The external scenarios that the nodes of a graph name. At a stage that has some, they are the openings. */
final class NodeScenarios {
    private final ScenarioCase study;
    private final Map<NoiseClass, ExternalScenarios> classes = new EnumMap<>(NoiseClass.class);

    /** @param external of every class that uses a sound file */
    NodeScenarios(ScenarioCase study, Map<NoiseClass, ExternalScenarios> external) {
        this.study = study;
        classes.putAll(external);
        classes.keySet().removeIf(kind -> !study.followsNodes(kind));
    }

    boolean areUsed() {
        return !classes.isEmpty();
    }

    /** 0 where the stage's openings are generated. */
    int count(int stage) {
        return classes.values().stream()
                .mapToInt(scenarios -> scenarios.count(stage))
                .max()
                .orElse(0);
    }

    /** Holds the nodes and the stages against the files. */
    void check() {
        boolean allRead =
                Stream.of(NoiseClass.values()).filter(study::followsNodes).allMatch(classes::containsKey);
        if (study.calendar().hasNodes() && study.isSound() && allRead) {
            IntStream.range(0, study.stages().count()).forEach(this::checkStage);
            study.calendar().nodes().forEach(this::checkNode);
        }
    }

    /** By stage; none where they are generated. A class that the nodes do not decide stays at its mean. */
    List<List<Noise>> openings(Uncertainty model, NoiseLayout layout) {
        int stages = study.stages().count();
        int most = IntStream.range(0, stages).map(this::count).max().orElse(0);
        List<List<Noise>> openings =
                Stream.<List<Noise>>generate(ArrayList::new).limit(stages).toList();
        for (int scenario = 0; scenario < most; scenario++) {
            double[][] inflows = noise(NoiseClass.INFLOW, scenario, model, layout);
            double[][] loads = noise(NoiseClass.LOAD, scenario, model, layout);
            double[][] availabilities = noise(NoiseClass.AVAILABILITY, scenario, model, layout);
            for (int stage = 0; stage < stages; stage++) {
                if (scenario < count(stage)) {
                    openings.get(stage).add(new Noise(inflows[stage], loads[stage], availabilities[stage]));
                }
            }
        }
        return openings;
    }

    /** By stage and entity. */
    private double[][] noise(NoiseClass kind, int scenario, Uncertainty model, NoiseLayout layout) {
        ExternalScenarios own = classes.get(kind);
        double[][] values = own != null
                ? own.path(scenario)
                : Collections.nCopies(study.stages().count(), Inversion.unknown(layout.size(kind)))
                        .toArray(double[][]::new);
        return Inversion.noise(kind, model, values, study.calendar().horizon().visits());
    }

    private void checkStage(int stage) {
        int count = count(stage);
        int asked = study.calendar().openings().get(stage).count();
        Place key = study.calendar().placeOfOpenings(stage, study.dialect());
        if (count > 0 && asked > 0) {
            String message = "is " + asked + ", but the stage has external scenarios, and each node takes one of those";
            study.findings().error("openings-at-external-stage", key, message, "remove it");
        } else if (count == 0 && asked == 0) {
            String message = "is required, as training has no external scenarios at this stage";
            study.findings().error("missing-value", key, message, "give the number of openings to generate");
        }
        classes.values().stream()
                .filter(scenarios -> scenarios.count(stage) != count)
                .forEach(scenarios -> study.findings()
                        .error(
                                "scenario-count",
                                scenarios.file().at("stage " + study.stages().id(stage)),
                                "has %s, but another external class has %s"
                                        .formatted(Wording.counted(scenarios.count(stage), "scenario"), count),
                                "give each the same scenario ids, since a node takes one scenario of them all"));
    }

    private void checkNode(Node node) {
        int count = count(node.stage());
        Integer scenario = node.scenario();
        Place key = StudyCalendar.placeOf(node).at(ExternalTable.SCENARIO);
        String stage = "stage " + study.stages().id(node.stage());
        Findings findings = study.findings();
        if (scenario == null && count > 0) {
            String remedy = "give one from 0 to " + (count - 1);
            findings.error("missing-value", key, "is required, as " + stage + " has external scenarios", remedy);
        } else if (scenario != null && count == 0) {
            findings.error(
                    "scenario-without-external",
                    key,
                    "is " + scenario + ", but training has no external scenarios at " + stage,
                    "remove it, or give the stage rows in a class whose training scheme is \"external\"");
        } else if (scenario != null && scenario >= count) {
            String message = "is %s, but the scenarios of %s run from 0 to %s".formatted(scenario, stage, count - 1);
            findings.error("unknown-scenario", key, message, "correct the id, or add the scenario");
        }
    }
}
