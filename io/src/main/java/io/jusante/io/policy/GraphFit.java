package io.jusante.io.policy;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Study;
import io.jusante.policy.StoredGraph;
import io.jusante.policy.StoredNode;
import java.util.List;
import java.util.Optional;

/** A policy's cuts belong to nodes, so it fits only a case with the same nodes and edges. */
final class GraphFit {
    private GraphFit() {}

    /** As a policy stores them: none for a chain. */
    static List<StoredNode> nodesOf(Study study) {
        Graph graph = new Graph(study);
        if (graph.isChain()) {
            return List.of();
        }
        return graph.nodes().stream()
                .map(node -> new StoredNode(
                        node.id(),
                        node.stage(),
                        graph.pool(node),
                        node.label(),
                        node.edges().stream()
                                .map(edge -> new StoredNode.Edge(edge.child(), edge.probability()))
                                .toList()))
                .toList();
    }

    /** The first difference, as a clause about the policy. Probabilities may differ, as any other data may. */
    static Optional<String> difference(StoredGraph graph, Study study) {
        List<StoredNode> stored = graph.isChain() ? List.of() : graph.nodes();
        List<StoredNode> wanted = nodesOf(study);
        if (stored.size() != wanted.size()) {
            return Optional.of("it was trained on %s, and the case has %s".formatted(shape(stored), shape(wanted)));
        }
        for (int place = 0; place < stored.size(); place++) {
            String was = phrase(stored.get(place));
            String is = phrase(wanted.get(place));
            if (!was.equals(is)) {
                return Optional.of("its graph has %s, where that of the case has %s".formatted(was, is));
            }
        }
        return Optional.empty();
    }

    private static String shape(List<StoredNode> nodes) {
        return nodes.isEmpty() ? "a chain of stages" : "a graph of " + nodes.size() + " nodes";
    }

    private static String phrase(StoredNode node) {
        return "node %d with the children %s".formatted(node.id(), node.children());
    }
}
