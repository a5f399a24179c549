package io.jusante.policy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says whose cuts each pool of a stored policy holds.
 *
 * @param nodes by stage, then id
 * @param isChain whether the case declared none, so that ids and pools are the stages' positions, and no edge is kept
 */
public record StoredGraph(List<StoredNode> nodes, boolean isChain) {
    public StoredGraph {
        nodes = List.copyOf(nodes);
    }

    public static StoredGraph of(List<StoredNode> declared, int poolCount) {
        if (!declared.isEmpty()) {
            return new StoredGraph(declared, false);
        }
        List<StoredNode> chain = IntStream.range(0, poolCount)
                .mapToObj(stage -> new StoredNode(stage, stage, stage, "", List.of()))
                .toList();
        return new StoredGraph(chain, true);
    }

    public int stageCount() {
        return nodes.getLast().stage() + 1;
    }

    public List<StoredNode> at(int stage) {
        return nodes.stream().filter(node -> node.stage() == stage).toList();
    }

    public Optional<StoredNode> node(int id) {
        return nodes.stream().filter(node -> node.id() == id).findFirst();
    }

    /** The node whose cuts each pool holds, and of the leaves the first, by stage and then id. */
    public List<StoredNode> owners() {
        Map<Integer, StoredNode> byPool = new LinkedHashMap<>();
        nodes.forEach(node -> byPool.putIfAbsent(node.pool(), node));
        return List.copyOf(byPool.values());
    }
}
