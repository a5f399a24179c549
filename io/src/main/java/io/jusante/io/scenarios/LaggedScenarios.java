package io.jusante.io.scenarios;

import io.jusante.engine.model.Node;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks the inflow scenarios that nodes name, for the hydros that have autoregressive terms. Such a hydro gets the
 * file's value only if the path has had the same past as the scenario.
 */
final class LaggedScenarios {
    private final ScenarioCase study;
    private final ExternalScenarios scenarios;
    private final int[] hydros;

    LaggedScenarios(ScenarioCase study, ExternalScenarios scenarios, InflowModel model) {
        this.study = study;
        this.scenarios = scenarios;
        hydros = IntStream.range(0, model.hydros())
                .filter(hydro -> model.lags(hydro) > 0)
                .toArray();
    }

    void check() {
        if (hydros.length > 0) {
            Arrays.stream(hydros).forEach(this::checkSpread);
            warnOfOtherPasts();
        }
    }

    private void checkSpread(int hydro) {
        List<Integer> stages = IntStream.range(0, study.stages().count())
                .filter(stage ->
                        Arrays.stream(scenarios.of(stage, hydro)).distinct().count() == 1)
                .boxed()
                .toList();
        if (!stages.isEmpty()) {
            study.findings()
                    .error(
                            "equal-scenarios",
                            scenarios.file().at(study.hydros().describe(hydro)),
                            "is %s m3/s in every scenario of %s, but a hydro with autoregressive terms needs two that differ"
                                    .formatted(
                                            Wording.number(scenarios.of(stages.getFirst(), hydro)[0]),
                                            study.stages().describe(stages)),
                            "add a scenario, which no node need take, or remove the hydro's coefficients");
        }
    }

    /** In words, those whose child has a scenario with another past than the parent's. */
    List<String> edgesToOtherPasts() {
        Map<Integer, Node> byId = study.calendar().nodes().stream().collect(Collectors.toMap(Node::id, node -> node));
        List<String> edges = new ArrayList<>();
        for (Node parent : study.calendar().nodes()) {
            for (Node.Edge edge : parent.edges()) {
                Integer scenario =
                        Objects.requireNonNull(byId.get(edge.child())).scenario();
                if (scenario != null && !sharesPast(parent, scenario)) {
                    edges.add("node " + parent.id() + " to " + edge.child());
                }
            }
        }
        return edges;
    }

    private void warnOfOtherPasts() {
        List<String> edges = edgesToOtherPasts();
        if (!edges.isEmpty()) {
            List<String> names =
                    Arrays.stream(hydros).mapToObj(study.hydros()::describe).toList();
            study.findings()
                    .warning(
                            "scenario-of-another-past",
                            new Place(StudyCalendar.FILE, "policy_graph.transitions"),
                            "from %s, the child's scenario has another past than the parent. The autoregressive terms of %s carry that difference on, so the inflows are not those of %s"
                                    .formatted(
                                            Wording.list(edges, 3),
                                            Wording.list(names, 3),
                                            scenarios.file().file()),
                            "for the file's own values, remove the coefficients, or let each scenario repeat the past of its node");
        }
    }

    private boolean sharesPast(Node parent, int scenario) {
        Integer own = parent.scenario();
        if (own == null) {
            return false;
        }
        return IntStream.rangeClosed(0, parent.stage())
                .filter(stage -> scenarios.count(stage) > 0)
                .allMatch(stage -> agree(scenarios.at(stage, own), scenarios.at(stage, scenario)));
    }

    private boolean agree(double[] inflows, double[] others) {
        return Arrays.stream(hydros).allMatch(hydro -> inflows[hydro] == others[hydro]);
    }
}
