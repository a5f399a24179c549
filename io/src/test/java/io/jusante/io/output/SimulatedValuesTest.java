package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Study;
import io.jusante.engine.testing.OneDam;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The load is 100 MW, the thermal plant gives 60 MW at 50 $/MWh, and 1 m3/s is 1 MW and 0.9 hm3 in a stage. */
class SimulatedValuesTest {
    /** With 50 m3/s in each of two stages the thermal plant sets every price. */
    private final Study evenlyDry =
            new OneDam().discount(0.5).stage(50).stage(50).study();

    @TempDir
    Path output;

    @Test
    void pricesAndWaterValuesAreThoseOfTheMarginalPlant() throws IOException {
        run(evenlyDry, 3);

        assertColumn("buses", "spot_price", 50, 50);
        assertColumn("hydros", "water_value_per_hm3", -50 / 0.0036, -50 / 0.0036);
        assertColumn("hydros", "hydro_id", 3, 3);
        assertColumn("thermals", "generation_mwh", 12_500, 12_500);
    }

    @Test
    void onlyTheFutureCostIsDiscountedWithinAStage() throws IOException {
        run(evenlyDry, 3);

        assertColumn("costs", "immediate_cost", 625_000, 625_000);
        assertColumn("costs", "future_cost", 312_500, 0);
        assertColumn("costs", "discount_factor", 1, 0.5);
        assertThat(WrittenTable.of(output, "costs", 0).column("block_id")).containsOnly(Double.NaN);
        assertThat(RunSummary.read(output).lines()).contains("Expected cost      $937,500.00");
    }

    @Test
    void theCodesTellWhatIsAtItsLimit() throws IOException {
        // The flood fills the dam and runs the turbines flat out; then the dam is emptied beside a full thermal plant.
        run(new OneDam().discount(0.9).stage(300).stage(0).stage(0).stage(0).study(), 10);

        WrittenTable hydros = WrittenTable.of(output, "hydros", 0);
        assertThat(hydros.column("storage_binding_code")).containsExactly(2, 0, 0, 1);
        assertThat(hydros.column("operative_state_code")).containsExactly(3, 2, 2, 2);
        assertColumn("thermals", "operative_state_code", 2, 3, 3, 3);
        assertColumn("buses", "deficit_mw", 0, 0, 0, 20);
    }

    @Test
    void aTableWithoutRowsGetsNoFile() throws IOException {
        run(evenlyDry, 1);

        assertThat(output.resolve("simulation").toFile().list())
                .containsExactlyInAnyOrder(
                        "costs",
                        "hydros",
                        "thermals",
                        "buses",
                        "metadata.json",
                        "_SUCCESS",
                        "paths.parquet",
                        "scenario_summary.parquet",
                        "_digests");
    }

    @Test
    void aCyclicScenarioCountsItsStagesOnAndCostsTheWholeSeries() throws IOException {
        run(new OneDam().discount(0.5).stage(50).stage(50).cycleTo(0).study(), 30);

        assertColumn(
                "costs", "stage_id", IntStream.range(0, 20).asDoubleStream().toArray());
        assertThat(StoredResults.read(output).scenarios().orElseThrow().horizonCosts()[0])
                .isCloseTo(625_000 / (1 - 0.5), within(0.01));
        assertThat(Files.readAllLines(output.resolve("training/dictionaries/blocks.csv")))
                .contains("3,0,1,2030-04-01,2030-05-01,all day,250.0");
    }

    @Test
    void theInnerPolicyValuesTheFutureFromAbove() throws IOException {
        Study study = new OneDam()
                .storage(45)
                .stage(10, 90)
                .stage(0, 60)
                .stage(0, 30, 80)
                .study();
        try (StudyRun run = new StudyRun(study, output)) {
            run.training().paths(1).innerBoundEvery(1);
            run.run(1);
            double fromBelow = WrittenTable.of(output, "costs", 0).column("total_cost")[0];
            run.inner().run(1);

            assertThat(WrittenTable.of(output, "costs", 0).column("total_cost")[0])
                    .isGreaterThan(fromBelow + 1);
        }
    }

    private void run(Study study, int iterations) throws IOException {
        try (StudyRun run = new StudyRun(study, output)) {
            run.scenarios(1).run(iterations);
        }
    }

    private void assertColumn(String table, String column, double... expected) throws IOException {
        assertThat(WrittenTable.of(output, table, 0).column(column)).as(column).containsExactly(expected, within(1e-4));
    }
}
