package io.jusante.io.scenarios;

import static io.jusante.io.input.GraphCase.NODES;
import static io.jusante.io.input.GraphCase.inflows;
import static io.jusante.io.input.GraphCase.scenarios;
import static io.jusante.io.input.GraphCase.tree;
import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.INFLOW_COLUMNS;
import static io.jusante.io.scenarios.Cases.LOADS;
import static io.jusante.io.scenarios.Cases.LOAD_COLUMNS;
import static io.jusante.io.scenarios.Cases.SOURCE;
import static io.jusante.io.scenarios.Cases.perStage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.GraphCase;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeScenariosTest extends CaseTest {
    private static final String EXTERNAL = "{scheme: 'external'}";

    /** The inflows of hydro 3 along a path of the tree. */
    private static double[] inflowsOf(TestCase files, int path) {
        LoadedCase loaded = files.loaded();
        PathSampler.Key key = new PathSampler.Key(PathSampler.Purpose.SIMULATION, 0, 0, path, 3);
        List<Node> route = new Graph(loaded.study()).path(path);
        return Cases.inflowsAlong(loaded.study(), loaded.simulationSampler().sample(loaded.study(), key, route));
    }

    private static TestCase loads(TestCase files, String... stages) {
        return files.set(SOURCE + "/load", EXTERNAL)
                .remove(LOADS + ".csv")
                .table(
                        "scenarios/external_load_scenarios",
                        scenarios("bus_id,value_mw", List.of("1,#", "2,150"), stages));
    }

    private static TestCase noisyLoads(TestCase files) {
        return files.table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,6", "2,#,150,0"));
    }

    /** Hydro 3 passes on half of its departure from the mean, at stages 1 and 2. */
    private static TestCase lagged(TestCase files) {
        return files.set(Cases.PAST, "[{hydro_id: 3, values_m3s: [80]}, {hydro_id: 8, values_m3s: [5]}]")
                .table(INFLOWS, perStage(INFLOW_COLUMNS, 3, "3,#,80,10"))
                .table(COEFFICIENTS, Cases.COEFFICIENT_COLUMNS, "3,1,1,0.5,0.8", "3,2,1,0.5,0.8");
    }

    private static TestCase generatedLastStage(TestCase files) {
        IntStream.range(3, 6).forEach(node -> files.remove(NODES + "/" + node + "/scenario_id"));
        return inflows(files, "80", "20 60", "").set(STAGES + "/stages/2/num_openings", "4");
    }

    @Test
    void aNodeHasTheValuesOfItsScenarioUnderEitherNoise() {
        for (TestCase files : List.of(tree(classic()), Cases.multiplicative(tree(current())))) {
            inflows(files, "80", "-20 60", "10 0 100").assertClean();
            assertThat(inflowsOf(files, 1)).containsExactly(new double[] {80, -20, 0}, within(1e-10));
            assertThat(inflowsOf(files, 2)).containsExactly(new double[] {80, 60, 100}, within(1e-10));
        }
    }

    @Test
    void pathsThatFollowTheNodesAreInSample() {
        ScenarioSettings settings = tree(current()).loaded().config().scenarios();

        assertThat(settings.training().isInSample()).isTrue();
        assertThat(settings.simulation().isInSample()).isTrue();
    }

    @Test
    void loadsAndAvailabilitiesTakeTheFileValuesTimesTheirBlockFactors() {
        TestCase files = loads(tree(current()), "70", "-10 90", "1 2 3")
                .set(
                        "scenarios/load_factors.json",
                        "{load_factors: [{bus_id: 1, stage_id: 1, block_factors: [{block_id: 0, factor: 2}, {block_id: 1, factor: 1}]}]}")
                .set(SOURCE + "/ncs", EXTERNAL)
                .table(
                        "scenarios/external_ncs_scenarios",
                        scenarios("ncs_id,availability_factor", List.of("6,#"), "1", "0.5 0.1", "0 0 0"));
        StageUncertainty stage = files.study().uncertainty().stages().get(1);
        Profile load = stage.loads().getFirst();

        files.assertClean();
        assertThat(stage.openings())
                .extracting(noise -> load.mw(0, noise.load()[0]))
                .containsExactly(-20.0, 180.0);
        assertThat(stage.loads().get(1).mw(0, 0)).isEqualTo(150);
        assertThat(stage.availabilities()
                        .getFirst()
                        .mw(0, stage.openings().get(1).availability()[0]))
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void valuesThatCannotBeTakenOrAreLeftOutAreReported() {
        tree(current())
                .set(SOURCE + "/ncs", EXTERNAL)
                .table(
                        "scenarios/external_ncs_scenarios",
                        scenarios("ncs_id,availability_factor", List.of("6,#"), "1", "0.5 35", "0 0 0"))
                .assertWarning("availability-clamped", "external_ncs_scenarios", "stage 1", "35");
        loads(tree(current()), "70")
                .table(
                        "scenarios/external_load_scenarios",
                        scenarios("bus_id,value_mw", List.of("1,#"), "7", "7 8", "7 8 9"))
                .assertWarning("bus-without-load", "external_load_scenarios", "bus 2");
    }

    @Test
    void aChainTakesItsMomentsFromTheFileInTheCurrentFormatOnly() {
        TestCase current = inflows(current(), "80", "20 60", "10").set(SOURCE, "{seed: 1, inflow: " + EXTERNAL + "}");
        TestCase classic = inflows(classic(), "80", "20 60", "10").set(SOURCE, "{seed: 1, inflow: " + EXTERNAL + "}");
        InflowEquation equation = current.study().uncertainty().stages().get(1).inflow();

        assertThat(equation.base()).containsExactly(40, 5);
        assertThat(equation.sigma()).containsExactly(20, 0);
        current.assertWarning("statistics-replaced", "inflow_seasonal_stats", "stage 1 has 40.00 +- 20.00");
        assertThat(current.loaded().corrections()).containsExactly(Correction.MOMENTS_OF_SCENARIOS);
        assertThat(classic.study().uncertainty().stages().get(1).inflow().base())
                .containsExactly(80, 40);
    }

    @Test
    void aStageWithoutScenariosGeneratesItsOpeningsFromStatistics() {
        TestCase files = generatedLastStage(tree(current())).table(INFLOWS, INFLOW_COLUMNS, "3,2,80,10", "8,2,40,5");

        assertThat(files.study().uncertainty().stages())
                .extracting(stage -> stage.openings().size())
                .containsExactly(1, 2, 4);
        assertThat(errors(files.table(INFLOWS, INFLOW_COLUMNS, "3,2,80,10")))
                .singleElement()
                .asString()
                .contains("missing-row", "hydro 8", "stage 2");
        assertThat(errors(generatedLastStage(tree(current()))))
                .hasSize(2)
                .allMatch(error -> error.contains("missing-row"));
    }

    private static List<String> errors(TestCase files) {
        return files.load().findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::toString)
                .toList();
    }

    @Test
    void anExternalStageHasScenarioIdsAndAnyOtherANumberOfOpenings() {
        tree(current())
                .set(STAGES + "/stages/1/num_openings", "2")
                .assertError("openings-at-external-stage", "stage 1, num_openings", "is 2");
        tree(classic())
                .set(STAGES + "/stages/1/num_scenarios", "2")
                .assertError("openings-at-external-stage", "stage 1, num_scenarios");
        tree(current()).remove(NODES + "/2/scenario_id").assertError("missing-value", "node 11, scenario_id", "0 to 1");
        tree(current())
                .set(NODES + "/2/scenario_id", "2")
                .assertError("unknown-scenario", "node 11, scenario_id", "is 2", "0 to 1");

        TestCase files = generatedLastStage(tree(current())).table(INFLOWS, INFLOW_COLUMNS, "3,2,80,10", "8,2,40,5");
        assertThat(errors(files.set(NODES + "/3/scenario_id", "0")))
                .singleElement()
                .asString()
                .contains("scenario-without-external", "node 20, scenario_id", "is 0");
        assertThat(errors(files.remove(NODES + "/3/scenario_id").remove(STAGES + "/stages/2/num_openings")))
                .singleElement()
                .asString()
                .contains("missing-value", "stage 2, num_openings");
    }

    @Test
    void classesAgreeOnTheCountAndEveryEntityHasEveryScenario() {
        loads(tree(current()), "70", "80 90", "1 2")
                .assertError("scenario-count", "external_load_scenarios.csv: stage 2", "2 scenarios", "has 3");
        String[] lines = scenarios("bus_id,value_mw", List.of("1,#", "2,150"), "7", "7 8", "7 8 9");
        loads(tree(current()), "70")
                .table("scenarios/external_load_scenarios", Arrays.copyOf(lines, lines.length - 1))
                .assertError("missing-row", "stage 2, scenario_id 2", "bus 2");
    }

    @Test
    void openingsCannotComeFromAFile() {
        tree(current())
                .set(SOURCE + "/openings/source", "'file'")
                .assertError("openings-file-with-nodes", "openings.source", "\"file\"");
        tree(classic())
                .table("scenarios/noise_openings", "stage_id")
                .assertError("openings-file-with-nodes", "noise_openings");
    }

    @Test
    void aClassWithNoiseIsNotInSampleAndOneThatIsDrawnAfreshIsAtItsMeanInTheOpenings() {
        noisyLoads(tree(current()))
                .assertError("in-sample-beside-nodes", "training.scenario_source.load.scheme", "in_sample");
        TestCase fresh = noisyLoads(tree(current())).set(SOURCE + "/load", "{scheme: 'out_of_sample'}");

        fresh.assertWarning("mean-in-backward-pass", "load.scheme", "out_of_sample");
        assertThat(fresh.study().uncertainty().stages().get(2).openings()).allMatch(noise -> noise.load()[0] == 0);
    }

    @Test
    void aSimulationFollowsTheNodesUnlessItDrawsAnotherWay() {
        String source = CONFIG + "/simulation/scenario_source";

        assertThat(inflowsOf(tree(current()).set(source, "{seed: 5}"), 2))
                .containsExactly(new double[] {80, 60, 100}, within(1e-10));
        tree(current())
                .set(source, "{seed: 5, inflow: {scheme: 'out_of_sample'}}")
                .assertWarning("simulation-ignores-nodes", "simulation.scenario_source.inflow.scheme", "out_of_sample");
    }

    @Test
    void lagsActOnTheDifferenceFromTheScenariosOwnPast() {
        TestCase files = lagged(inflows(tree(classic()), "80 90", "20 60", "10 40 100"));

        // Node 11 follows 80 where its scenario had 90. Node 22 follows that 55 where its scenario, 2 mod 2, had 20.
        assertThat(inflowsOf(files, 2)).containsExactly(new double[] {80, 55, 117.5}, within(1e-10));
        assertThat(inflowsOf(files, 0)).containsExactly(new double[] {80, 20, 10}, within(1e-10));
        files.assertWarning(
                "scenario-of-another-past", "transitions", "node 0 to 11, node 10 to 21, node 11 to 22", "hydro 3");
    }

    @Test
    void aModelIsHeldAgainstTheRecordOnlyIfItGivesSomeInflow() {
        String rule = "model-unlike-record";
        String freshDraws = "{seed: 5, inflow: {scheme: 'out_of_sample'}}";

        assertThat(rules(unlikeRecord())).containsExactly("statistics-replaced");
        assertThat(rules(unlikeRecord().set(CONFIG + "/simulation/scenario_source", freshDraws)))
                .contains(rule);
        assertThat(rules(unlikeRecord().set(NODES + "/5/scenario_id", "1"))).contains(rule);
    }

    /** A year of nodes that all take scenario 0. The variance of hydro 3 settles at 1 / (1 - 0.8 * 0.8) of the record's. */
    private TestCase unlikeRecord() {
        TestCase files = Cases.fitted(classic(), Cases.history(40, false))
                .table(COEFFICIENTS, perStage(Cases.COEFFICIENT_COLUMNS, 12, "3,#,1,0.8,1"))
                .set(SOURCE, "{seed: 1, inflow: " + EXTERNAL + "}")
                .set(NODES, "[]")
                .set(GraphCase.EDGES, "[]");
        for (int stage = 0; stage < 12; stage++) {
            files.remove(STAGES + "/stages/" + stage + "/num_scenarios")
                    .set(NODES + "/" + stage, "{id: %1$s, stage_id: %1$s, scenario_id: 0}".formatted(stage));
            if (stage > 0) {
                files.set(GraphCase.EDGES + "/" + (stage - 1), GraphCase.edge(stage - 1, stage, 1));
            }
        }
        return inflows(files, Collections.nCopies(12, "70 90").toArray(String[]::new));
    }

    private static List<String> rules(TestCase files) {
        return files.load().findings().stream().map(Finding::rule).toList();
    }

    @Test
    void aHydroWithLagsNeedsScenariosThatDiffer() {
        assertThat(errors(lagged(tree(classic()))))
                .singleElement()
                .asString()
                .contains("equal-scenarios", "hydro 3", "80 m3/s", "stage 0");
    }
}
