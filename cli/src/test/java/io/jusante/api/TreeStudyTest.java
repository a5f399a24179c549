package io.jusante.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeStudyTest {
    @TempDir
    Path scratch;

    private CaseCopy tree;

    /** Two months. The first is dry, and the second dry at 0.25 and otherwise wet. */
    @BeforeEach
    void writeCase() throws IOException {
        tree = CaseCopy.of("wet-and-dry", scratch.resolve("tree"))
                .write("stages.json", """
                        {"policy_graph": {"type": "finite_horizon", "annual_discount_rate": 0,
                          "nodes": [{"id": 0, "stage_id": 0, "scenario_id": 0},
                            {"id": 1, "stage_id": 1, "scenario_id": 0}, {"id": 2, "stage_id": 1, "scenario_id": 1}],
                          "transitions": [{"source_id": 0, "target_id": 1, "probability": 0.25},
                            {"source_id": 0, "target_id": 2, "probability": 0.75}]},
                         "stages": [
                          {"id": 0, "start_date": "2030-01-01", "end_date": "2030-02-01",
                           "blocks": [{"id": 0, "name": "all", "hours": 744}]},
                          {"id": 1, "start_date": "2030-02-01", "end_date": "2030-03-01",
                           "blocks": [{"id": 0, "name": "all", "hours": 672}]}]}""")
                .write(
                        "scenarios/external_inflow_scenarios.csv",
                        "stage_id,scenario_id,hydro_id,value_m3s\n0,0,0,0\n1,0,0,0\n1,1,0,200\n")
                .write("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw\n0,0,150,0\n0,1,150,0\n")
                .write("config.json", """
                        {"training": {"selection": {"method": "enumerated"},
                          "stopping_rules": [{"type": "iteration_limit", "limit": 50}, {"type": "gap", "tolerance": 0.01}],
                          "scenario_source": {"seed": 1, "inflow": {"scheme": "external"}}},
                         "simulation": {"enabled": true, "selection": {"method": "enumerated"}}}""");
    }

    @Test
    void theExpectedCostWeighsThePathsAndMeetsTheExactBound() throws IOException {
        Study study = Study.load(tree.directory());
        RunOptions options = RunOptions.into(tree.output()).threads(1);

        Iteration last = study.train(options).iterations().getLast();
        SimulationResult simulation = study.simulate(options);

        List<Double> costs = simulation.scenarioCosts();
        assertThat(costs.getFirst()).isGreaterThan(costs.getLast() + 1000);
        assertThat(simulation.scenarioProbabilities()).containsExactly(0.25, 0.75);
        assertThat(simulation.expectedCost())
                .isCloseTo(0.25 * costs.getFirst() + 0.75 * costs.getLast(), within(1e-6))
                .isCloseTo(last.exactUpperBound().orElseThrow(), within(0.02))
                .isCloseTo(last.lowerBound(), within(0.02));
    }

    /** One pool with children, 50 iterations and one slope of eight bytes, however many paths there are. */
    @Test
    void theMemoryEstimateCountsOneCutForEachPool() throws IOException {
        JsonNode size = new ObjectMapper()
                .readTree(tree.jusante("validate", "--format", "json").out());

        assertThat(size.at("/memory/cut_bytes").asInt()).isEqualTo(50 * 8);
    }
}
