package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CycleRunTest {
    private static final double DISCOUNT = Math.pow(1.5, -30 / 365.25);

    @TempDir
    Path scratch;

    private CaseCopy study;

    /** One dry month of 720 hours, for ever. */
    @BeforeEach
    void writeCase() throws IOException {
        study = CaseCopy.twoDryMonths(scratch.resolve("cycle"))
                .write("stages.json", """
                    {"policy_graph": {"type": "cyclic", "annual_discount_rate": 0.5,
                      "transitions": [{"source_id": 0, "target_id": 0, "probability": 1}]},
                     "stages": [{"id": 0, "start_date": "2030-04-01", "end_date": "2030-05-01", "num_scenarios": 1,
                      "blocks": [{"id": 0, "name": "all", "hours": 720}]}]}""")
                .write("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw\n0,0,100,0\n");
    }

    /** The export pays less than the dear plant costs, so all 25,000 MWh of water displace that plant at once. */
    @Test
    void anUnlimitedExportDoesNotHoldTheBoundBack() throws IOException {
        study.write("system/energy_contracts.json", """
            {"contracts": [{"id": 0, "name": "Abroad", "bus_id": 0, "type": "export", "price_per_mwh": -30,
              "limits": {"min_mw": 0, "max_mw": 1e20}}]}""");
        study.jusante("run", "--max-iterations", 1).assertExit(0);

        double optimum = (60 * 10 + 40 * 50) * 720 / (1 - DISCOUNT) - 25_000 * 50;
        assertThat(study.json("output/training/metadata.json")
                        .at("/bounds/lower_bound")
                        .asDouble())
                .isCloseTo(optimum, withinPercentage(0.001));
    }

    /** Training's opening is the 10 m3/s that must flow on. At 9.9 the 90 hm3 last 347 months, and then the flow fails. */
    @Test
    void aLimitMissedAfterTheVisitsThatHaveResultsIsReported() throws IOException {
        study.write("scenarios/inflow_seasonal_stats.csv", "hydro_id,stage_id,mean_m3s,std_m3s\n7,0,10,1\n")
                .write("scenarios/noise_openings.csv", "stage_id,opening_index,entity_index,value\n0,0,0,0\n")
                .write(
                        "scenarios/external_inflow_scenarios.csv",
                        "stage_id,scenario_id,hydro_id,value_m3s\n0,0,7,9.9\n")
                .write("constraints/generic_constraints.json", """
            {"constraints": [{"id": 0, "name": "Treaty", "expression": "hydro_outflow(7)", "sense": "==",
              "slack": {"enabled": false}}]}""")
                .write("constraints/generic_constraint_bounds.csv", "constraint_id,stage_id,bound\n0,0,10\n");
        Invocation run = study.jusante(
                        "run",
                        "--max-iterations=1",
                        "--set=simulation.enabled=true",
                        "--set=simulation.num_scenarios=1",
                        "--set=simulation.scenario_source={\"seed\":3,\"inflow\":{\"scheme\":\"external\"}}")
                .assertExit(0);

        assertThat(run.err()).contains("hard limits were missed in 1 of 1 scenario", "Treaty");
        JsonNode metadata = study.json("output/simulation/metadata.json");
        assertThat(metadata.at("/missed_hard_limits/limits/0/stages/0").asInt()).isEqualTo(347);
        assertThat(metadata.path("caveats").toString()).contains("missed-limits");
    }
}
