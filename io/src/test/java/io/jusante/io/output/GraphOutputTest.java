package io.jusante.io.output;

import static io.jusante.io.output.WetOrDry.DRY_STAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.engine.simulation.ScenarioPaths;
import io.jusante.engine.stochastic.InSampleSampler;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.RandomGraphs;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.io.parquet.ParquetSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphOutputTest {
    @TempDir
    Path output;

    @Test
    void anEnumeratedSimulationWeighsItsPathsAndHasNoConfidenceInterval() throws IOException {
        enumerate(new OneDam());

        JsonNode cost = StoredResults.read(output).simulation().path("cost");
        assertThat(cost.path("mean").asDouble()).isCloseTo(1.2 * DRY_STAGE, within(1e-3));
        assertThat(cost.path("std").asDouble()).isCloseTo(0.4 * DRY_STAGE, within(1e-3));
        assertThat(cost.path("half_width_95").isNull()).isTrue();
        assertThat(RunSummary.read(output).lines())
                .contains(
                        "Expected cost      $12,900,000.00",
                        "Upper bound        $12,900,000.00 (exact, over 3 simulated scenarios)",
                        "Gap                0.00% (exact)");
    }

    @Test
    void theTablesGiveEachScenariosNodesProbabilityAndCost() throws IOException {
        enumerate(new OneDam());

        WrittenTable paths = table("simulation/paths");
        assertThat(paths.column("scenario_id")).containsExactly(0, 0, 1, 1, 2, 2);
        assertThat(paths.column("stage_id")).containsExactly(0, 1, 0, 1, 0, 1);
        assertThat(paths.column("node_id")).containsExactly(70, 11, 70, 12, 70, 13);
        WrittenTable summary = table("simulation/scenario_summary");
        assertThat(summary.column("probability")).containsExactly(0.2, 0.8, 0);
        assertThat(summary.column("discounted_immediate_cost"))
                .containsExactly(new double[] {2 * DRY_STAGE, DRY_STAGE, DRY_STAGE}, within(1e-3));
        assertThat(WrittenTable.of(output, "hydros", 1).columns()).startsWith("stage_id", "node_id", "block_id");
        assertThat(WrittenTable.of(output, "hydros", 1).column("node_id")).containsExactly(70, 12);
        assertThat(Files.readAllLines(output.resolve("training/dictionaries/nodes.csv")))
                .contains("11,1,dry,0");
    }

    @Test
    void aSampleHasNoProbabilitiesAndItsPathsAreThoseOfItsTables() throws IOException {
        try (StudyRun run = new StudyRun(WetOrDry.study(new OneDam(), "dry"), output)) {
            run.scenarios(12).run(1);
        }

        assertThat(Arrays.stream(table("simulation/scenario_summary").column("probability")))
                .hasSize(12)
                .allMatch(probability -> probability.isNaN());
        assertThat(table("simulation/paths").column("node_id")).containsOnly(70, 11, 12);
        for (int scenario = 0; scenario < 12; scenario++) {
            assertThat(WrittenTable.of(output, "costs", scenario).column("node_id"))
                    .containsExactly(table("simulation/paths")
                            .where("scenario_id", scenario)
                            .column("node_id"));
        }
    }

    @Test
    void pathsThatAreTooManyToHoldAreAllWritten() throws IOException {
        Study study = WetOrDry.study(new OneDam(), "dry");
        try (Training training = new Training(study)) {
            ScenarioPaths paths = new ScenarioPaths(study, new InSampleSampler(1), training.policy(), 50_001);
            PathTables.write(new SimulationDirectory(output), paths, new double[paths.count()]);
        }

        try (ParquetSource paths = ParquetSource.open(output.resolve("paths.parquet"))) {
            assertThat(paths.numbers("scenario_id")).hasSize(100_002).isSorted().endsWith(49_999, 50_000, 50_000);
        }
    }

    @Test
    void onACycleTheNodeIsThePositionOfTheStage() throws IOException {
        try (StudyRun run = new StudyRun(
                new OneDam().stage(50).stage(60).discount(0.1).cycleTo(0).study(), output)) {
            run.scenarios(1).run(1);
        }

        assertThat(table("simulation/paths").column("node_id"))
                .startsWith(0, 1, 0, 1)
                .containsExactly(WrittenTable.of(output, "costs", 0).column("node_id"));
    }

    /** The tail of 0.5 is the dry child and 0.3 of the wet one, so dry weighs 0.5 x 0.2 + 0.5 x 0.4. */
    @Test
    void underCvarTheExactCostIsTheUpperBoundAndTheSimulatedMeanIsNot() throws IOException {
        enumerate(new OneDam().risk(0.5, 0.5));

        StoredResults results = StoredResults.read(output);
        JsonNode training = results.training();
        assertThat(training.at("/convergence/termination_reason").asText()).isEqualTo("gap");
        assertThat(training.at("/convergence/achieved").asBoolean()).isTrue();
        assertThat(training.at("/bounds/final_upper_bound_kind").asText()).isEqualTo("exact");
        assertThat(training.at("/bounds/upper_bound_std").isNull()).isTrue();
        assertThat(results.simulation().path("mean_is_upper_bound").asBoolean()).isFalse();
        assertThat(new RunSummary(results).lines())
                .contains(
                        "Upper bound        $13,975,000.00 (exact, over 3 paths)", "Expected cost      $12,900,000.00");
        try (ParquetSource convergence = ParquetSource.open(output.resolve("training/convergence.parquet"))) {
            assertThat(convergence.texts("upper_bound_kind")).containsOnly("exact");
            assertThat(convergence.numbers("upper_bound_std")[0]).isNaN();
        }
    }

    @Test
    void missedLimitsComeWithTheirProbability() throws IOException {
        try (StudyRun run = new StudyRun(WetOrDry.study(new OneDam().minimumStorage(1, 45), "dry"), output)) {
            run.enumerated().simulate();
        }

        assertThat(MissedLimits.of(StoredResults.read(output)).text().orElseThrow())
                .startsWith("in 1 of 3 scenarios (probability 20%): ");
    }

    @Test
    void aPartOfThePathsKeepsItsWeightsAndAResumeCompletesIt() throws IOException {
        try (StudyRun run = new StudyRun(WetOrDry.study(new OneDam(), "dry"), output)) {
            run.enumerated().run(5);
            Map<String, String> whole = WrittenTable.bytesUnder(output.resolve("simulation"));
            Files.delete(new SimulationDirectory(output.resolve("simulation")).digest(0));
            assertThat(StoredResults.read(output)
                            .scenarios()
                            .orElseThrow()
                            .weights()
                            .total())
                    .isEqualTo(0.8);

            run.simulate();

            assertThat(WrittenTable.bytesUnder(output.resolve("simulation"))).isEqualTo(whole);
            assertThat(StoredResults.read(output).simulation().at("/cost/mean").asDouble())
                    .isCloseTo(1.2 * DRY_STAGE, within(1e-3));
        }
    }

    @Test
    void cutSelectionNamesTheStageAndTheNodeOfEachPool() throws IOException {
        Study study = RandomGraphs.tree(
                new OneDam().stage(50).stage(0, 70).stage(10, 60).study(), 3);
        try (StudyRun run = new StudyRun(study, output)) {
            run.training().selection(new CutSelectionSettings(Method.LML1, 1, 0, 0, null, Lazy.DEFAULT));
            run.enumerated().train(1);
        }

        WrittenTable passes = table("training/cut_selection/iterations");
        assertThat(passes.column("stage")).containsOnly(1);
        assertThat(passes.column("node_id"))
                .containsExactly(
                        new Graph(study).at(1).stream().mapToDouble(Node::id).toArray());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void scenariosAgreeAtTheNodesThatTheyShareAndCostTheBoundOnAverage(long seed) throws IOException {
        Study study = RandomGraphs.tree(RandomStudies.study(seed), seed);
        try (StudyRun run = new StudyRun(study, output)) {
            run.enumerated().threads(2).run(100);
            double bound = run.training().last().lowerBound();
            JsonNode simulation = StoredResults.read(output).simulation();
            // Not under CVaR or linearized heads.
            if (simulation.path("mean_is_upper_bound").asBoolean()) {
                assertThat(simulation.at("/cost/mean").asDouble()).isCloseTo(bound, within(1 + 1e-6 * Math.abs(bound)));
            }
        }

        Graph graph = new Graph(study);
        Map<Integer, WrittenTable> byNode = new HashMap<>();
        for (int scenario = 0; scenario < graph.pathCount(); scenario++) {
            WrittenTable hydros = WrittenTable.of(output, "hydros", scenario);
            for (Node node : graph.path(scenario)) {
                WrittenTable decisions = hydros.where("node_id", node.id());
                assertThat(decisions.rows()).isNotEmpty();
                assertThat(decisions).isEqualTo(byNode.computeIfAbsent(node.id(), _ -> decisions));
            }
        }
    }

    private void enumerate(OneDam dam) throws IOException {
        try (StudyRun run = new StudyRun(WetOrDry.study(dam, "dry"), output)) {
            run.enumerated().run(5);
        }
    }

    private WrittenTable table(String name) throws IOException {
        return WrittenTable.read(output.resolve(name + ".parquet"));
    }
}
