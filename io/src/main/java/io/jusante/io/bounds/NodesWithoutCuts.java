package io.jusante.io.bounds;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Wording;
import io.jusante.policy.Policy;
import java.util.List;
import java.util.Optional;

/** Sampled training learns nothing of a node that its paths miss, though a simulation or the real world may go there. */
public final class NodesWithoutCuts {
    private NodesWithoutCuts() {}

    public static Optional<Caveat> caveat(Study study, Policy policy) {
        if (study.nodes().isEmpty()) {
            return Optional.empty();
        }
        Graph graph = new Graph(study);
        List<Integer> without = graph.nodes().stream()
                .filter(node -> graph.isPossible(node) && !node.isLeaf())
                .filter(node -> policy.pool(graph.pool(node)).cuts().size() == 0)
                .map(Node::id)
                .toList();
        if (without.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Caveat(
                Caveat.Kind.NODES_WITHOUT_CUTS,
                "no forward path has visited %s, so the policy spends water there as if nothing followed. Train further, or with more paths"
                        .formatted(Wording.listed("node", without))));
    }
}
