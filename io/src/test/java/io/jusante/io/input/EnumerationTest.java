package io.jusante.io.input;

import static io.jusante.io.input.GraphCase.EDGES;
import static io.jusante.io.input.GraphCase.SOURCE;
import static io.jusante.io.input.GraphCase.edge;
import static io.jusante.io.input.GraphCase.tree;
import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.io.calendar.StagesReader;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.Config;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.findings.Finding;
import io.jusante.io.findings.Findings;
import io.jusante.io.options.Dialect;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnumerationTest extends CaseTest {
    private static final String ENUMERATED = "{method: 'enumerated'}";
    private static final String TRAINING = CONFIG + "/training/selection";
    private static final String SIMULATION = CONFIG + "/simulation";
    private static final String RULE = CONFIG + "/training/stopping_rules/1";

    private TestCase enumerated() {
        return tree(current()).set(TRAINING, ENUMERATED);
    }

    private TestCase chainOfSingleOpenings() {
        TestCase files = current().set(TRAINING, ENUMERATED);
        IntStream.range(0, 3).forEach(stage -> files.set(STAGES + "/stages/" + stage + "/num_openings", "1"));
        return files;
    }

    @Test
    void thePathsOfTheTreeAreTheForwardPassesAndTheScenarios() {
        TestCase files = enumerated().set(SIMULATION, "{enabled: true, selection: " + ENUMERATED + "}");
        LoadedCase loaded = files.loaded();
        PathSampler.Key second = new PathSampler.Key(PathSampler.Purpose.SIMULATION, 0, 0, 1, 3);

        files.assertClean();
        assertThat(loaded.config().training().enumerated()).isTrue();
        assertThat(loaded.config().training().forwardPasses()).isEqualTo(3);
        assertThat(loaded.config().simulation().scenarios()).isEqualTo(3);
        assertThat(loaded.simulationSampler().route(new Graph(loaded.study()), second, 3))
                .extracting(Node::id)
                .containsExactly(0, 10, 21);
    }

    @Test
    void enumeratingOnlyOnePhaseIsWarnedOf() {
        enumerated()
                .set(SIMULATION, "{enabled: true}")
                .assertWarning("mixed-selection", "training.selection.method", "enumerated");
        tree(current())
                .set(SIMULATION, "{enabled: true, selection: " + ENUMERATED + "}")
                .assertWarning("mixed-selection", "simulation.selection.method");
    }

    @Test
    void aNumberOfPathsIsAnErrorInTheFileAndInAnOverride() {
        String rule = "count-under-enumeration";
        enumerated().set(TRAINING + "/forward_passes", "4").assertError(rule, "selection.forward_passes", "is 4");
        enumerated().overriding("training.forward_passes=8").assertError(rule, "forward_passes", "is 8");
        tree(classic())
                .overriding("simulation.num_scenarios=9", "simulation.selection.method=enumerated")
                .assertError(rule, "num_scenarios", "is 9");
    }

    @Test
    void anOverrideThatAsksForEnumerationSetsAsideTheNumberInTheFile() {
        for (TestCase files : List.of(tree(classic()), tree(current()))) {
            Config config = files.overriding("training.selection.method=enumerated")
                    .loaded()
                    .config();
            assertThat(config.training().forwardPasses()).isEqualTo(3);
        }
    }

    @Test
    void everyNodeNeedsOneOpeningAndAtMostOneParent() {
        chainOfSingleOpenings().assertClean();
        chainOfSingleOpenings()
                .set(STAGES + "/stages/1/num_openings", "3")
                .assertError("openings-under-enumeration", "stage 1, num_openings", "3 openings");
        enumerated()
                .set(EDGES + "/5", edge(11, 21, 0))
                .assertError("not-a-tree", "training.selection.method", "node 21", "10, 11");
        assertThat(classic()
                        .cyclingBackTo(0)
                        .overriding("training.selection.method=enumerated")
                        .load()
                        .findings())
                .anyMatch(finding ->
                        finding.rule().equals("not-a-tree") && finding.message().contains("cyclic"));
    }

    @Test
    void aClassThatDrawsItsOwnValuesIsRefusedInTrainingAndWarnedOfInSimulation() {
        String fresh = "{seed: 1, inflow: {scheme: 'out_of_sample'}}";
        String rule = "draws-under-enumeration";
        chainOfSingleOpenings()
                .set(SOURCE, fresh)
                .assertError(rule, "training.scenario_source.inflow.scheme", "out_of_sample");
        GraphCase.inflows(chainOfSingleOpenings(), "80", "20 60", "10")
                .remove("scenarios/inflow_seasonal_stats.csv")
                .set(SOURCE, "{seed: 1, inflow: {scheme: 'external'}}")
                .assertError(rule, "is external");
        chainOfSingleOpenings()
                .set(SIMULATION, "{enabled: true, selection: %s, scenario_source: %s}".formatted(ENUMERATED, fresh))
                .assertWarning(rule, "simulation.scenario_source.inflow.scheme");
    }

    @Test
    void aTreePastTheLimitIsRefused() {
        LoadedCase loaded = enumerated().loaded();
        StudyCalendar chain = StagesReader.read(
                        new CaseFiles(current().write(), new Findings()), Dialect.CURRENT, false)
                .orElseThrow();
        List<Node> nodes = Collections.nCopies(Enumeration.MOST_NODES + 1, new Node(0, 0, null, "", List.of()));
        StudyCalendar calendar = new StudyCalendar(chain.timeline(), chain.stages(), chain.openings(), nodes, false);
        Findings findings = new Findings();

        new Enumeration(loaded.config(), calendar, findings).check(_ -> 1, Dialect.CURRENT);

        assertThat(findings.all())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("100,001 nodes", "limit of 100,000");
    }

    @Test
    void theRuleGapNeedsAToleranceAndEnumeratedTraining() {
        assertThat(enumerated()
                        .set(RULE, "{type: 'gap', relative_tolerance: 0.5}")
                        .loaded()
                        .config()
                        .training()
                        .stopping()
                        .rules())
                .contains(new Stopping.Gap(null, 0.5));
        enumerated().set(RULE, "{type: 'gap'}").assertError("missing-value", "stopping_rules[1]", "relative_tolerance");
        enumerated().set(RULE, "{type: 'gap', tolerance: -1}").assertError("out-of-range", "[1].tolerance", "-1");
        tree(current())
                .set(RULE, "{type: 'gap', tolerance: 0}")
                .assertError("gap-without-enumeration", "stopping_rules[1].type", "sampled");
    }
}
