package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.api.TrainedPolicy;
import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands and the API make of a policy whose cuts belong to nodes. */
class GraphPolicyTest {
    /** A dry month without water burns 60 MW at 10 and 40 MW at 50 $/MWh; a wet one burns nothing. */
    private static final double DRY_MARCH = 744 * (60 * 10 + 40 * 50);

    private static final String STAGES = """
            {"policy_graph": {"type": "finite_horizon", "annual_discount_rate": 0,
              "nodes": [{"id": 9, "stage_id": 4, "scenario_id": 0},
                        {"id": 5, "stage_id": 5, "scenario_id": 0}, {"id": 2, "stage_id": 5, "scenario_id": 1},
                        {"id": 1, "stage_id": 6, "scenario_id": 0}, {"id": 3, "stage_id": 6, "scenario_id": 1}],
              "transitions": [{"source_id": 9, "target_id": 5, "probability": 0.5},
                              {"source_id": 9, "target_id": 2, "probability": 0.5},
                              {"source_id": 5, "target_id": 1, "probability": 0.75},
                              {"source_id": 5, "target_id": 3, "probability": 0.25},
                              {"source_id": 2, "target_id": 3, "probability": 1}]},
             "stages": [
              {"id": 4, "start_date": "2030-01-01", "end_date": "2030-02-01",
               "blocks": [{"id": 0, "name": "all", "hours": 744}]},
              {"id": 5, "start_date": "2030-02-01", "end_date": "2030-03-01",
               "blocks": [{"id": 0, "name": "all", "hours": 672}]},
              {"id": 6, "start_date": "2030-03-01", "end_date": "2030-04-01",
               "blocks": [{"id": 0, "name": "all", "hours": 744}]}]}""";

    @TempDir
    Path scratch;

    private CaseCopy climate;
    private Path policy;

    @BeforeEach
    void writeCase() throws IOException {
        climate = CaseCopy.twoDryMonths(scratch.resolve("climate"))
                .write("stages.json", STAGES)
                .write(
                        "scenarios/external_inflow_scenarios.csv",
                        "stage_id,scenario_id,hydro_id,value_m3s\n4,0,7,0\n5,0,7,0\n5,1,7,100\n6,0,7,0\n6,1,7,100\n")
                .write(
                        "scenarios/load_seasonal_stats.csv",
                        "bus_id,stage_id,mean_mw,std_mw\n0,4,100,0\n0,5,100,0\n0,6,100,0\n")
                .write("config.json", """
                        {"training": {"forward_passes": 8, "stopping_rules": [{"type": "iteration_limit", "limit": 2}],
                                      "scenario_source": {"seed": 1, "inflow": {"scheme": "external"}}},
                         "modeling": {"inflow_non_negativity": {"method": "none"}},
                         "simulation": {"num_scenarios": 2}}""");
        policy = climate.output().resolve("policy");
    }

    private Invocation run(Object... options) {
        return climate.jusante(
                "run",
                Stream.concat(Stream.of("--threads", 1), Stream.of(options)).toArray());
    }

    @Test
    void thePolicyCommandsGoByNode() throws IOException {
        Path table = scratch.resolve("cuts.csv");
        run().assertExit(0);

        assertThat(jusante("policy", "inspect", policy).assertExit(0).out())
                .containsPattern("nodes: +5\n")
                .containsPattern("(?s)\n +0 +9 .*\n +1 +2 .*\n +1 +5 .*\n +2 +leaves +0 ");
        assertThat(jusante("policy", "verify", policy).assertExit(0).out()).contains("is intact: 3 stages");
        jusante("policy", "export", policy, "--format", "csv", "--stage", 1, "--output", table)
                .assertExit(0);
        assertThat(Files.readAllLines(table))
                .extracting(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 2)))
                .containsOnly("stage,node_id", "1,2", "1,5");
        assertThat(jusante("policy", "export", policy, "--format", "cobre", "--output", scratch.resolve("cobre"))
                        .assertExit(1)
                        .err())
                .contains("nodes of a graph");
    }

    @Test
    void theApiGivesEachNodeItsOwnFutureCost() throws IOException {
        run().assertExit(0);

        try (TrainedPolicy trained = TrainedPolicy.open(policy)) {
            assertThat(trained.nodes(1)).containsExactly(2, 5);
            assertThat(trained.futureCostAfterNode(5, 0).dollars()).isCloseTo(0.75 * DRY_MARCH, within(1e-3));
            assertThat(trained.futureCostAfterNode(2, 0).dollars()).isCloseTo(0, within(1e-3));
            assertThat(trained.futureCost(2, 0).dollars()).isZero();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> trained.futureCost(1, 0))
                    .withMessageContaining("[2, 5]");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> trained.futureCostAfterNode(4, 0))
                    .withMessageContaining("no node 4");
        }
    }

    @Test
    void theLpOfANodeHasItsScenario() {
        String wet = climate.jusante("export-lp", "--node", 2).assertExit(0).out();

        assertThat(wet)
                .contains("Stage 5", "scenario 1 of node 2")
                .isEqualTo(
                        climate.jusante("export-lp", "--stage", 5, "--node", 2).out());
        assertThat(wet.lines().skip(1))
                .isNotEqualTo(climate.jusante("export-lp", "--node", 5)
                        .out()
                        .lines()
                        .skip(1)
                        .toList());
        assertThat(climate.jusante("export-lp", "--stage", 5).assertExit(2).err())
                .contains("--node: 2, 5");
        assertThat(climate.jusante("export-lp", "--stage", 6, "--node", 2)
                        .assertExit(2)
                        .err())
                .contains("stage 6 has no node 2");
        assertThat(climate.jusante("export-lp", "--node", 4).assertExit(2).err())
                .contains("has no node 4");
        assertThat(climate.jusante("export-lp").assertExit(2).err()).contains("--stage", "--node");
    }

    @Test
    void aWarmStartTakesOtherProbabilitiesWithAWarningButNoOtherEdges() throws IOException {
        run().assertExit(0);
        assertThat(run("--mode", "warm_start").assertExit(0).err()).contains("warm start with", "Lower bound");

        climate.write("stages.json", STAGES.replace("0.75", "0.6").replace("0.25", "0.4"));
        assertThat(run("--mode", "resume").assertExit(1).err()).contains("policy graph");
        assertThat(run("--mode", "warm_start").assertExit(0).err()).contains("(policy graph)", "not a bound");

        climate.edit("stages.json", root -> ((ObjectNode) root.at("/policy_graph/transitions/4")).put("target_id", 1));
        String misfit = "node 2 with the children [3], where that of the case has node 2 with the children [1]";
        assertThat(run("--mode", "warm_start").assertExit(1).err()).contains(misfit);
        assertThat(run("--set", "training.enabled=false", "--set", "simulation.enabled=true")
                        .assertExit(1)
                        .err())
                .contains(misfit);
        jusante("policy", "verify", policy).assertExit(0);
    }

    @Test
    void aNodeThatNoPathHasVisitedIsNamedUnlessItCannotHappen() throws IOException {
        Object[] onePath = {"--set", "training.forward_passes=1", "--max-iterations", 1};

        assertThat(run(onePath).assertExit(0).err()).containsPattern("no forward path has visited node [25],");
        assertThat(climate.json("output/training/metadata.json").get("caveats").findValuesAsText("rule"))
                .contains("nodes-without-cuts");

        climate.write("stages.json", STAGES.replaceFirst("0\\.5", "0").replace("0.5", "1"));
        assertThat(run(onePath).assertExit(0).err()).doesNotContain("no forward path");
    }
}
