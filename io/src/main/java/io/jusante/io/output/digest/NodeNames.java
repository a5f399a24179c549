package io.jusante.io.output.digest;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the report calls the nodes. Those of a stage that share a name are shown as one. Immutable. */
public final class NodeNames {
    private final Map<String, Integer> positionByName = new LinkedHashMap<>();
    private final Map<Integer, Integer> positionById = new HashMap<>();

    public NodeNames(Study study) {
        for (Node node : study.nodes()) {
            positionByName.putIfAbsent(nameOf(node), positionByName.size());
            positionById.put(node.id(), positionByName.get(nameOf(node)));
        }
    }

    List<String> all() {
        return List.copyOf(positionByName.keySet());
    }

    int position(int nodeId) {
        return Objects.requireNonNull(positionById.get(nodeId));
    }

    private static String nameOf(Node node) {
        if (!node.label().isBlank()) {
            return node.label();
        }
        return node.scenario() == null ? "node " + node.id() : "external scenario " + node.scenario();
    }
}
