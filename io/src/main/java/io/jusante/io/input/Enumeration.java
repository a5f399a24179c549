package io.jusante.io.input;

import io.jusante.engine.model.Node;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.Config;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rules of the selection method {@code enumerated}, which takes every path of a tree. */
final class Enumeration {
    static final int MOST_NODES = 100_000;

    private static final String USE_SAMPLED = "use the method sampled";

    private final Config config;
    private final StudyCalendar calendar;
    private final Findings findings;
    private final Place method;

    Enumeration(Config config, StudyCalendar calendar, Findings findings) {
        this.config = config;
        this.calendar = calendar;
        this.findings = findings;
        String section = config.training().enumerated() ? "training" : "simulation";
        method = Config.placeOf(section + ".selection.method");
    }

    /** @param openings how many a stage has, by its position */
    void check(IntUnaryOperator openings, Dialect dialect) {
        if (!config.enumerates()) {
            return;
        }
        checkSchemes();
        if (calendar.horizon().cycleStart() != null) {
            findings.error("not-a-tree", method, "is enumerated, but a cyclic horizon has no last stage", USE_SAMPLED);
        }
        if (calendar.nodes().size() > MOST_NODES) {
            String message = "is enumerated, but the graph has %s nodes, more than the limit of %s"
                    .formatted(Wording.count(calendar.nodes().size()), Wording.count(MOST_NODES));
            findings.error("too-large", method, message, USE_SAMPLED);
        }
        if (calendar.stages().areSound()) {
            checkParents();
            checkOpenings(openings, dialect);
        }
    }

    private void checkSchemes() {
        ScenarioSettings sources = config.scenarios().along(calendar.nodes());
        for (NoiseClass kind : NoiseClass.values()) {
            Scheme training = sources.training().scheme(kind);
            Scheme simulation = sources.simulation().scheme(kind);
            if (config.training().enumerated() && training != Scheme.IN_SAMPLE) {
                findings.error(
                        "draws-under-enumeration",
                        ScenarioSettings.placeOfScheme("training", kind),
                        "is " + Wording.key(training) + ", so paths would draw their own values, but enumerated"
                                + " training needs those of the nodes",
                        "list the values as external scenarios that nodes name by scenario_id, or " + USE_SAMPLED);
            } else if (config.simulation().enumerated() && simulation != Scheme.IN_SAMPLE) {
                findings.warning(
                        "draws-under-enumeration",
                        ScenarioSettings.placeOfScheme("simulation", kind),
                        "is " + Wording.key(simulation) + ", so each enumerated path has one random draw of this"
                                + " class, and the simulated mean is an estimate, not exact",
                        USE_SAMPLED + " for a confidence interval");
            }
        }
    }

    private void checkParents() {
        Map<Integer, List<Integer>> parents = new TreeMap<>();
        for (Node node : calendar.nodes()) {
            node.edges()
                    .forEach(edge -> parents.computeIfAbsent(edge.child(), _ -> new ArrayList<>())
                            .add(node.id()));
        }
        parents.entrySet().stream()
                .filter(child -> child.getValue().size() > 1)
                .findFirst()
                .ifPresent(child -> findings.error(
                        "not-a-tree",
                        method,
                        "is enumerated, which needs a tree, but node %s of %s has the parents %s"
                                .formatted(child.getKey(), StudyCalendar.FILE, Wording.list(child.getValue())),
                        USE_SAMPLED + ", or give each parent a child of its own"));
    }

    private void checkOpenings(IntUnaryOperator openings, Dialect dialect) {
        Set<Integer> withScenarios = calendar.nodes().stream()
                .filter(node -> node.scenario() != null)
                .map(Node::stage)
                .collect(Collectors.toSet());
        List<Integer> stages = IntStream.range(0, calendar.stages().count())
                .filter(stage -> !withScenarios.contains(stage) && openings.applyAsInt(stage) > 1)
                .boxed()
                .toList();
        if (!stages.isEmpty()) {
            findings.error(
                    "openings-under-enumeration",
                    calendar.placeOfOpenings(stages.getFirst(), dialect),
                    "gives %s openings, but %s is enumerated, which needs one at each node; that fails at %s"
                            .formatted(
                                    openings.applyAsInt(stages.getFirst()),
                                    method.within(),
                                    calendar.stages().describe(stages)),
                    "make a node of each outcome, or " + USE_SAMPLED);
        }
    }
}
