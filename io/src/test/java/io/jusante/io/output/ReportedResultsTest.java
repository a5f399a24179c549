package io.jusante.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.equipment.hydro.HydroColumn;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.GroupResults;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.testing.OneDam;
import io.jusante.io.output.digest.Measure;
import io.jusante.io.output.digest.Spread;
import io.jusante.io.parquet.ParquetSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32C;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportedResultsTest {
    @TempDir
    Path output;

    private static HydroGroup group(int id, Double storage, Double inflow) {
        return new HydroGroup(
                id,
                "Basin " + id,
                List.of(new HydroGroup.Member(0, Collections.nCopies(3, new HydroGroup.Weights(storage, inflow)))));
    }

    @Test
    void stagesAfterTheLastReportedOneCountOnlyInTheHorizonsCost() throws IOException {
        try (StudyRun run = new StudyRun(DrainingDam.study(), output)) {
            run.reporting("R$", 1).scenarios(1).run(6);
        }
        StoredResults results = StoredResults.read(output);
        StoredSimulation stored = results.scenarios().orElseThrow();
        List<Spread> cells = Spread.ofCells(
                stored.digests(), stored.weights(), stored.layout().file());

        assertThat(results.simulation().at("/cost/mean").asDouble()).isCloseTo(1.9 * 750_000, within(1e-3));
        assertThat(results.simulation().at("/horizon_cost/mean").asDouble())
                .isCloseTo(1.9 * 750_000 + 0.81 * 5_750_000, within(1e-3));
        assertThat(cells.get(stored.layout().cell(Measure.UNSERVED_MWH, 0)).max())
                .isZero();
        assertThat(table(HydroColumn.TABLE, "stage_id")).containsExactly(0, 1, 2);
        assertThat(String.join("\n", new RunSummary(results).lines()))
                .contains("Expected cost      R$ 1,425,000.00", "2 of 3", "Whole horizon      R$ 6,082,500.00");
        assertThat(output.resolve("training/dictionaries/variables.csv"))
                .content()
                .contains(",R$/MWh,")
                .doesNotContain(",$");
    }

    @Test
    void aPlantCountsInEachOfItsGroupsWithThatGroupsProductivity() throws IOException {
        // 20 m3/s make 5,000 MWh a stage, so the dam falls by 5,000 in each of the first two.
        Study study = new OneDam()
                .storage(36)
                .discount(0.9)
                .stage(20)
                .stage(20)
                .stage(20)
                .study();
        try (StudyRun run = new StudyRun(study, output)) {
            run.reporting("$", null, group(4, null, null), group(9, 0.5, 3.0))
                    .scenarios(1)
                    .run(6);
        }

        Offset<Double> rounding = within(1e-6);
        assertThat(groups("group_id")).containsExactly(4, 9, 4, 9, 4, 9);
        assertThat(groups("stored_energy_initial_mwh"))
                .containsExactly(new double[] {10_000, 5000, 5000, 2500, 0, 0}, rounding);
        assertThat(groups("stored_energy_final_mwmonth"))
                .containsExactly(new double[] {5000 / 730.0, 2500 / 730.0, 0, 0, 0, 0}, rounding);
        assertThat(groups("stored_energy_final_percent")).containsExactly(new double[] {20, 20, 0, 0, 0, 0}, rounding);
        assertThat(groups("inflow_energy_mwh"))
                .containsExactly(new double[] {5000, 15_000, 5000, 15_000, 5000, 15_000}, rounding);
        assertThat(output.resolve("training/dictionaries/entities.csv"))
                .content()
                .contains("100,9,Basin 9");
    }

    @Test
    void scenariosAreKeptUnderAnotherCurrencyButNotUnderOtherGroupsOrStages() throws IOException {
        try (StudyRun run = new StudyRun(DrainingDam.study(), output)) {
            run.scenarios(2).run(6);

            assertThat(reusedBy(run.reporting("EUR", null))).isEqualTo(2);
            assertThat(reusedBy(run.reporting("EUR", 1))).isZero();
            assertThat(reusedBy(run.reporting("EUR", 1, group(1, null, null)))).isZero();
            assertThat(reusedBy(run.reporting("EUR", 1, group(1, 2.0, null)))).isZero();
            assertThat(reusedBy(run.reporting("EUR", 1))).isZero();
        }
        assertThat(output.resolve("simulation/hydro_groups")).doesNotExist();
    }

    @Test
    void digestsOfTheSecondFormatAreStillRead() throws IOException {
        try (StudyRun run = new StudyRun(DrainingDam.study(), output)) {
            run.scenarios(1).run(6);
        }
        SimulationDirectory directory = new OutputDirectory(output).latestSimulation();
        int cells =
                StoredSimulation.read(directory).orElseThrow().layout().file().cells();
        ObjectNode manifest = (ObjectNode) OutputFiles.readJson(directory.manifest());
        manifest.put("format_version", 2).remove("digests");
        manifest.withObjectProperty("outline").remove(List.of("groups", "unreported_steps"));
        OutputFiles.writeJson(directory.manifest(), manifest);
        // A checksum, one cost and ten seals come before the cells.
        ByteBuffer digest = ByteBuffer.allocate(92 + 4 * cells)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(4, 123)
                .putFloat(92, 15);
        CRC32C checksum = new CRC32C();
        checksum.update(digest.array(), 4, digest.capacity() - 4);
        Files.write(
                directory.digest(0), digest.putInt(0, (int) checksum.getValue()).array());

        StoredSimulation stored = StoredSimulation.read(directory).orElseThrow();

        assertThat(stored.reportedCosts()).containsExactly(123);
        assertThat(Spread.ofCells(
                                stored.digests(),
                                stored.weights(),
                                stored.layout().file())
                        .getFirst()
                        .mean())
                .isEqualTo(15);
    }

    private int reusedBy(StudyRun run) throws IOException {
        run.simulate();
        return StoredResults.read(output).simulation().at("/scenarios/reused").asInt();
    }

    private double[] groups(String column) throws IOException {
        return table(GroupResults.TABLE, column);
    }

    private double[] table(ResultTable table, String column) throws IOException {
        try (ParquetSource source = ParquetSource.open(
                new OutputDirectory(output).latestSimulation().table(table, 0))) {
            return source.numbers(column);
        }
    }
}
