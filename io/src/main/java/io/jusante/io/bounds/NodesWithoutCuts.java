package io.jusante.io.bounds;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Wording;
import io.jusante.policy.Policy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sampled training learns nothing of a node that its paths miss, though a simulation or the real world may go there. */
public final class NodesWithoutCuts {
    private NodesWithoutCuts() {}

    public static Optional<Caveat> caveat(Study study, Policy policy) {
        Graph graph = new Graph(study);
        Set<Integer> possible = new HashSet<>(Set.of(graph.root().id()));
        List<Integer> without = new ArrayList<>();
        for (Node node : graph.nodes()) {
            if (possible.contains(node.id()) && !node.isLeaf()) {
                graph.after(node)
                        .branches()
                        .forEach(branch -> possible.add(branch.node().id()));
                if (policy.pool(graph.pool(node)).cuts().size() == 0) {
                    without.add(node.id());
                }
            }
        }
        if (graph.isChain() || without.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Caveat(
                Caveat.Kind.NODES_WITHOUT_CUTS,
                "no forward path has visited %s, so the policy spends water there as if nothing followed. Train further, or with more paths"
                        .formatted(Wording.listed("node", without))));
    }
}
