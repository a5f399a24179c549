package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.io.parquet.ParquetSource;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardLimitsRunTest {
    private static final double HM3_PER_M3S_IN_FEBRUARY = 672 * 0.0036;

    @TempDir
    Path scratch;

    private CaseCopy study;

    /** February must end with 100 hm3. Water saves more in January, which leaves just enough for the one opening. */
    @BeforeEach
    void writeCase() throws IOException {
        study = CaseCopy.twoDryMonths(scratch.resolve("dry"))
                .write("constraints/hydro_bounds.csv", "hydro_id,stage_id,min_storage_hm3\n7,1,100\n")
                .write("scenarios/inflow_seasonal_stats.csv", "hydro_id,stage_id,mean_m3s,std_m3s\n7,0,0,0\n7,1,20,3\n")
                .write("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw\n0,0,100,0\n0,1,60,0\n")
                .write("scenarios/noise_openings.csv", "stage_id,opening_index,entity_index,value\n0,0,0,0\n1,0,0,0\n");
    }

    @Test
    void aScenarioDrierThanAnyOpeningMissesTheFloorByItsShortfall() throws IOException {
        Invocation run = study.jusante(
                        "run",
                        "--set=simulation.enabled=true",
                        "--set=simulation.num_scenarios=10",
                        "--set=simulation.scenario_source={\"seed\":3,\"inflow\":{\"scheme\":\"out_of_sample\"}}")
                .assertExit(0);

        int missing = 0;
        for (int scenario = 0; scenario < 10; scenario++) {
            double left = column("hydros", scenario, "storage_final_hm3")[0];
            double inflow = column("hydros", scenario, "incremental_inflow_m3s")[1];
            double shortfall = 100 - left - inflow * HM3_PER_M3S_IN_FEBRUARY;
            if (shortfall > 0) {
                missing++;
                assertThat(column("violations/hard_limits", scenario, "amount"))
                        .containsExactly(new double[] {shortfall}, within(1e-5));
            }
        }
        assertThat(missing).isPositive();
        assertThat(run.err())
                .contains("warning: hard limits were missed in " + missing
                        + " of 10 scenarios: minimum storage of Lagoa (7)");
        assertThat(Invocation.jusante("summary", study.output()).out())
                .contains("Hard limits missed", "hm3 at stage 1");
        assertThat(study.output().resolve("report.html"))
                .content()
                .contains("\"missed_limits\":[{\"limit\":\"minimum storage\"");
    }

    @Test
    void aRunThatEndsWhileItLearnsLimitsSaysSoAndResumes() {
        assertThat(study.jusante("run", "--max-iterations", 1).assertExit(0).err())
                .contains("may yet prove infeasible");
        assertThat(study.jusante("run", "--mode", "resume").assertExit(0).err())
                .doesNotContain("may yet prove infeasible");
    }

    private double[] column(String table, int scenario, String name) throws IOException {
        Path file = study.output().resolve("simulation/" + table + "/scenario_id=000" + scenario + "/data.parquet");
        try (ParquetSource source = ParquetSource.open(file)) {
            return source.numbers(name);
        }
    }
}
