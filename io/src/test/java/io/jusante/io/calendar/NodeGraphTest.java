package io.jusante.io.calendar;

import static io.jusante.io.input.GraphCase.EDGES;
import static io.jusante.io.input.GraphCase.NODES;
import static io.jusante.io.input.GraphCase.edge;
import static io.jusante.io.input.GraphCase.tree;
import static io.jusante.io.input.TestCase.STAGES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Node;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.List;
import org.junit.jupiter.api.Test;

class NodeGraphTest extends CaseTest {
    @Test
    void nodesAreReadInBothFormats() {
        for (TestCase files : List.of(tree(classic()), tree(current()))) {
            files.assertClean();
            assertThat(files.study().nodes())
                    .hasSize(6)
                    .contains(new Node(10, 1, 0, "dry", List.of(new Node.Edge(20, 0.5), new Node.Edge(21, 0.5))));
        }
    }

    @Test
    void probabilitiesMustNearlyAddUpToOneAndAreThenScaled() {
        Node root = tree(current())
                .set(EDGES + "/1/probability", "0.7500008")
                .study()
                .nodes()
                .getFirst();

        assertThat(root.edges().getFirst().probability()).isCloseTo(0.25 / 1.0000008, within(1e-15));
        tree(current())
                .set(EDGES + "/1/probability", "0.5")
                .assertError("transition-probabilities", "stages.json", "node 0", "0.75");
        tree(current())
                .set(EDGES + "/1/probability", "-0.75")
                .assertError("out-of-range", "transitions[1].probability", "-0.75");
        tree(current()).set(EDGES + "/5", edge(11, 20, 0)).assertClean();
        tree(current()).set(EDGES + "/4/probability", "1.0000005").assertClean();
    }

    @Test
    void eachNodeHasItsOwnIdAndAStudyStage() {
        tree(current()).set(NODES + "/2/id", "10").assertError("repeated-id", "nodes[2].id", "10");
        tree(current()).set(NODES + "/2/stage_id", "7").assertError("unknown-stage", "node 11, stage_id", "7");
        tree(current()).remove(NODES + "/2/stage_id").assertError("missing-value", "node 11, stage_id");
    }

    @Test
    void theFirstStageHasOneNodeAndEveryStageSome() {
        tree(current())
                .set(NODES + "/6", "{id: 1, stage_id: 0, scenario_id: 0}")
                .assertError("several-roots", "policy_graph.nodes", "nodes 0, 1");
        current().set(NODES, "[{id: 0, stage_id: 0}]").assertError("stage-without-node", "stages 1, 2");
    }

    @Test
    void edgesJoinKnownNodesOfConsecutiveStagesOnce() {
        tree(current())
                .set(EDGES + "/4/target_id", "2")
                .assertError("unknown-node", "transitions[4].target_id", "id 2");
        tree(current())
                .set(EDGES + "/5", edge(0, 22, 0))
                .assertError("edge-not-to-next-stage", "transitions[5]", "node 0 of stage 0 to node 22");
        tree(current()).set(EDGES + "/5", edge(22, 0, 1)).assertError("edge-not-to-next-stage", "node 22 of stage 2");
        tree(current())
                .set(EDGES + "/5", edge(11, 22, 0))
                .assertError("repeated-entry", "transitions[5]", "node 11 to node 22");
    }

    @Test
    void everyNodeIsReachedAndOnlyThoseOfTheLastStageEnd() {
        tree(current()).set(EDGES + "/4/target_id", "21").assertError("unreachable-node", "node 22", "stage 2");
        tree(current()).remove(EDGES + "/4").remove(NODES + "/5").assertError("dead-end", "node 11", "stage 2");
    }

    @Test
    void onlyStagesHaveDiscountRates() {
        tree(current())
                .set(EDGES + "/0/annual_discount_rate_override", "0.1")
                .assertError("rate-on-edge", "transitions[0].annual_discount_rate_override", "0.1");
        assertThat(tree(current())
                        .set(STAGES + "/stages/0/annual_discount_rate_override", "0.1")
                        .study()
                        .stage(0)
                        .discount())
                .isCloseTo(Math.pow(1.1, -31 / 365.25), within(1e-15));
    }

    @Test
    void aGraphIsNotCyclic() {
        tree(classic())
                .set(STAGES + "/policy_graph/type", "'cyclic'")
                .assertError("nodes-in-cycle", "policy_graph.type", "cyclic");
    }

    @Test
    void equalSubtreesAreWarnedOf() {
        tree(current()).set(NODES + "/5/scenario_id", "1").assertWarning("equal-subtrees", "nodes", "(21, 22)");
        tree(current())
                .set(NODES + "/2/scenario_id", "0")
                .remove(NODES + "/5")
                .set(EDGES + "/4", edge(11, 20, 0.5))
                .set(EDGES + "/5", edge(11, 21, 0.5))
                .assertWarning("equal-subtrees", "(10, 11)");
    }
}
