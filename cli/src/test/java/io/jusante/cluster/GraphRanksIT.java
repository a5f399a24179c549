package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.testing.CaseCopy;
import io.jusante.testing.Command;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranks share out nodes, and trials with unequal numbers of children. */
class GraphRanksIT {
    @TempDir
    Path scratch;

    private CaseCopy climate;

    @BeforeEach
    void copyTheExample() {
        Prerequisites.assumeMpj();
        climate = CaseCopy.of("wet-and-dry", scratch.resolve("case"));
    }

    @Test
    void aMarkovChainGivesTheBitsOfOneProcess() throws IOException {
        configure(
                "{\"method\": \"sampled\", \"forward_passes\": 3}", "{\"method\": \"sampled\", \"num_scenarios\": 5}");

        onTwoRanks().assertSameBitsAsOneProcess();
    }

    @Test
    void anEnumeratedTreeGivesTheBitsOfOneProcess() throws IOException {
        configure("{\"method\": \"enumerated\"}", "{\"method\": \"enumerated\"}");
        climate.edit("stages.json", GraphRanksIT::dryUntilItRains);

        SmallStudy study = onTwoRanks();

        study.assertSameBitsAsOneProcess();
        assertThat(study.json("training/metadata.json")
                        .at("/bounds/final_upper_bound_kind")
                        .asText())
                .isEqualTo("exact");
    }

    private void configure(String training, String simulation) throws IOException {
        climate.write("config.json", """
                {"training": {"selection": %s, "stopping_rules": [{"type": "iteration_limit", "limit": 4}],
                              "scenario_source": {"seed": 1, "inflow": {"scheme": "external"}}},
                 "simulation": {"enabled": true, "selection": %s}}""".formatted(training, simulation));
    }

    private SmallStudy onTwoRanks() {
        SmallStudy study = new SmallStudy(climate.directory(), scratch.resolve("output"));
        Command.jusante(study.run())
                .with("--ranks", 2, "--threads", 2, "--startup-wait", 120)
                .run()
                .assertSuccess();
        return study;
    }

    /** Node 100 t + r is of stage t, on the path that turned wet at stage r, or that is still dry if r is 0. */
    private static void dryUntilItRains(ObjectNode stages) {
        ArrayNode nodes = stages.withObject("/policy_graph").putArray("nodes");
        ArrayNode transitions = stages.withObject("/policy_graph").putArray("transitions");
        for (int stage = 0; stage < stages.get("stages").size(); stage++) {
            for (int rain = 0; rain <= stage; rain++) {
                int id = 100 * stage + rain;
                nodes.addObject().put("id", id).put("stage_id", stage).put("scenario_id", rain == 0 ? 0 : 1);
                if (stage > 0) {
                    int parent = 100 * (stage - 1) + rain % stage;
                    double afterDry = rain == 0 ? 0.75 : 0.25;
                    transitions
                            .addObject()
                            .put("source_id", parent)
                            .put("target_id", id)
                            .put("probability", rain % stage == 0 ? afterDry : 1);
                }
            }
        }
    }
}
