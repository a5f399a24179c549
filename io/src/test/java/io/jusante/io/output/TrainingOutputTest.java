package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Effort;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.training.Termination;
import io.jusante.io.options.PolicyMode;
import io.jusante.io.output.digest.Weights;
import io.jusante.policy.Cut;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingOutputTest {
    private final OneDam dam = new OneDam().minimumStorage(1, 9).stage(50).stage(60);

    @TempDir
    Path output;

    @Test
    void convergenceHasItsColumnsInOrderAndARowForEachIteration() throws IOException {
        train(dam.study(), 3);

        WrittenTable table = WrittenTable.read(output.resolve("training/convergence.parquet"));
        assertThat(String.join(" ", table.columns()))
                .isEqualTo("iteration lower_bound upper_bound_mean upper_bound_std gap_percent cuts_added cuts_removed"
                        + " cuts_active time_forward_ms time_backward_ms time_total_ms forward_passes lp_solves"
                        + " steered_paths");
        assertThat(table.column("iteration")).containsExactly(1, 2, 3);
        // 100 of the 200 MW-stages come from the thermal plant, at 12,500 $ each.
        assertThat(table.column("lower_bound")[2]).isCloseTo(1_250_000, within(1e-3));
        assertThat(RunSummary.read(output).lines())
                .contains("Lower bound        $1,250,000.00", "Gap                0.00% (statistical)");
    }

    @Test
    void theGapIsNullWhileTheLowerBoundIsNotPositive() throws IOException {
        train(new OneDam().stage(100).stage(100).study(), 1);

        assertThat(WrittenTable.read(output.resolve("training/convergence.parquet"))
                        .column("gap_percent"))
                .containsExactly(Double.NaN);
        assertThat(metadata().at("/convergence/final_gap_percent").isNull()).isTrue();
    }

    @Test
    void aRiskAverseRunOffersOnlyTheGuaranteedBound() throws IOException {
        try (StudyRun run =
                new StudyRun(new OneDam().risk(0.5, 0.5).stage(50).stage(45, 70).study(), output)) {
            run.training().innerBoundEvery(2);
            run.withoutSimulation().run(5);
        }

        assertThat(RunSummary.read(output).facts())
                .extracting(RunSummary.Fact::label)
                .contains("Mean path cost", "Guaranteed bound", "Certified gap")
                .doesNotContain("Upper bound", "Gap");
        assertThat(WrittenTable.read(output.resolve("training/upper_bounds.parquet"))
                        .column("iteration"))
                .containsExactly(2, 4);
        assertThat(metadata().at("/bounds/mean_is_upper_bound").asBoolean()).isFalse();
        assertThat(metadata().at("/bounds/certified_gap_percent").asDouble(-1)).isCloseTo(0, within(1e-6));
    }

    @Test
    void afterASimulationTheGapIsToItsCost() throws IOException {
        try (StudyRun run = new StudyRun(new OneDam().stage(50).stage(45, 70).study(), output)) {
            run.scenarios(7).run(2);
        }
        StoredResults results = StoredResults.read(output);
        double mean = Estimate.of(results.scenarios().orElseThrow().horizonCosts(), Weights.ofSample(7))
                .mean();

        // 50 MW burn at first, and then 55 or 30.
        assertThat(new RunSummary(results).lines())
                .anyMatch(line -> line.startsWith("Upper bound") && line.endsWith("from 7 simulated scenarios)"))
                .contains("Gap                " + Gap.text(92.5 * 12_500, mean) + " (statistical)");
    }

    @Test
    void boundsThatCrossAreWithheldAndTheLikelyCauseIsNamed() throws IOException {
        try (StudyRun run = new StudyRun(dam.study(), output)) {
            Policy policy = run.training().innerBoundEvery(1).policy();
            policy.pool(0).cuts().append(List.of(new Cut(Cut.INHERITED, 0, 9000, new double[1])));
            policy.markForeignCuts();
            run.run(3);
        }

        assertThat(new StoredBounds(StoredResults.read(output)).warnings())
                .hasSize(3)
                .allMatch(warning -> warning.startsWith("the bounds cross") && warning.endsWith("another problem"));
        assertThat(RunSummary.read(output).facts())
                .extracting(RunSummary.Fact::label)
                .contains("Value of the cuts", "Inner estimate", "Caveat")
                .doesNotContain("Lower bound", "Gap", "Guaranteed bound", "Certified gap");
        assertThat(metadata().at("/bounds/lower_bound_holds").asBoolean(true)).isFalse();
        assertThat(metadata().at("/bounds/guaranteed_upper_bound").isNull()).isTrue();
        assertThat(metadata().at("/convergence/final_gap_percent").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1250000, true", "1500000, false"})
    void aStallHasConvergedOnlyIfThePathsCostAboutTheBound(double pathCost, boolean achieved) throws IOException {
        writeStall(dam.study(), iteration(pathCost, 0), iteration(0, 1));

        assertThat(metadata().at("/convergence/achieved").asBoolean()).isEqualTo(achieved);
        assertThat(metadata().at("/bounds/upper_bound_mean").asDouble()).isEqualTo(pathCost);
        assertThat(WrittenTable.read(output.resolve("training/convergence.parquet"))
                        .column("upper_bound_mean"))
                .containsExactly(pathCost, Double.NaN);
    }

    @Test
    void thePathsOfACycleThatIsCutOffGiveNoUpperBound() throws IOException {
        writeStall(new OneDam().stage(50).cycleTo(0).discount(0.99999).study(), iteration(1_250_000, 0));

        assertThat(metadata().at("/bounds/mean_is_upper_bound").asBoolean(true)).isFalse();
        assertThat(metadata().at("/caveats/0/text").asText()).contains("50,000 stages", "0.61");
    }

    private void writeStall(Study study, IterationRecord... history) throws IOException {
        try (StudyRun run = new StudyRun(study, output)) {
            Policy policy = run.training().policy();
            run.results().begin(policy);
            policy.history().addAll(List.of(history));
            run.results()
                    .writeTraining(
                            policy,
                            new TrainingRun(PolicyMode.FRESH, Instant.now(), Termination.BOUND_STALLING, Effort.NONE));
        }
    }

    private static IterationRecord iteration(double pathCost, int steered) {
        return new IterationRecord(1, 1_250_000, pathCost, 0, null, 0, 0, 0, 1, 0, 0, 0, 0, 0, steered, null, false);
    }

    @Test
    void aNewRunLeavesNoFileThatOnlyTheEarlierOneWrote() throws IOException {
        try (StudyRun run = new StudyRun(dam.stage(60).study(), output)) {
            run.training()
                    .innerBoundEvery(1)
                    .selection(new CutSelectionSettings(
                            CutSelectionSettings.Method.LEVEL1, 1, 0, 0, null, CutSelectionSettings.Lazy.DEFAULT));
            run.run(2);
        }
        assertThat(WrittenTable.read(output.resolve("training/cut_selection/iterations.parquet"))
                        .column("budget_evicted"))
                .containsOnly(Double.NaN);
        Files.writeString(output.resolve("report.html"), "old");
        Files.writeString(output.resolve("training/notes.txt"), "mine");

        try (StudyRun run = new StudyRun(dam.study(), output)) {
            run.results().begin(run.training().policy());
        }

        assertThat(output.toFile().list()).containsExactly("training");
        assertThat(output.resolve("training").toFile().list())
                .containsExactlyInAnyOrder("dictionaries", "model_provenance.json", "run.json", ".lock", "notes.txt");
    }

    @Test
    void aStopBeforeTheFirstIterationIsRecordedAsSuch() throws IOException {
        try (StudyRun run = new StudyRun(dam.study(), output)) {
            run.results().begin(run.training().policy());
            run.results()
                    .writeTraining(
                            run.training().policy(),
                            new TrainingRun(
                                    PolicyMode.FRESH, Instant.now(), Termination.GRACEFUL_SHUTDOWN, Effort.NONE));
        }

        assertThat(output.resolve("training/_SUCCESS")).doesNotExist();
        assertThat(metadata().path("status").asText()).isEqualTo("partial");
        assertThat(RunSummary.read(output).lines().getFirst()).contains("0 iterations", "stopped on request");
    }

    @Test
    void theDictionariesNameEntitiesColumnsAndLimits() throws IOException {
        train(dam.study(), 1);

        Path dictionaries = output.resolve("training/dictionaries");
        assertThat(Files.readAllLines(dictionaries.resolve("entities.csv")))
                .containsExactly(
                        "entity_type_code,entity_id,name,bus_id,system_id",
                        "0,3,Três Irmãos,0,0",
                        "1,8,Gas,0,0",
                        "2,0,Capital,0,0");
        assertThat(Files.readAllLines(dictionaries.resolve("variables.csv")))
                .anyMatch(line -> line.startsWith("generic_violations,block_id,i32,,") && line.endsWith(",true"))
                .anyMatch(line -> line.startsWith("buses,spot_price,f64,$/MWh,") && line.endsWith(",false"));
        WrittenTable bounds = WrittenTable.read(dictionaries.resolve("bounds.parquet"))
                .where("entity_id", 3)
                .where("stage_id", 1);
        assertThat(bounds.column("bound_type_code")).containsExactly(0, 1, 2, 3, 4, 6, 7);
        assertThat(bounds.column("bound_value")).containsExactly(9, 90, 0, 100, 0, 0, 100);
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        train(dam.study(), 1);

        Files.writeString(output.resolve("training/convergence.parquet"), "PAR1");
        assertThatThrownBy(() -> RunSummary.read(output))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("convergence.parquet");
        Files.writeString(output.resolve("training/metadata.json"), "{\"iter");
        assertThatThrownBy(() -> RunSummary.read(output))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("metadata.json is damaged");
    }

    private void train(Study study, int iterations) throws IOException {
        try (StudyRun run = new StudyRun(study, output)) {
            run.withoutSimulation().run(iterations);
        }
    }

    private JsonNode metadata() throws IOException {
        return OutputFiles.readJson(output.resolve("training/metadata.json"));
    }
}
