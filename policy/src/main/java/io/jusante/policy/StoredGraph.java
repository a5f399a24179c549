package io.jusante.policy;

import java.util.List;
import java.util.Optional;

/**
 * Says whose cuts each pool of a stored policy holds.
 *
 * @param nodes by stage, then id; empty for a chain, whose pools are its stages
 */
public record StoredGraph(List<StoredNode> nodes, int poolCount) {
    public StoredGraph {
        nodes = List.copyOf(nodes);
    }

    public boolean isChain() {
        return nodes.isEmpty();
    }

    public int stageCount() {
        return isChain() ? poolCount : nodes.getLast().stage() + 1;
    }

    /** The nodes of a stage, by id. On a chain there is one, whose id is the stage's position. */
    public List<StoredNode> at(int stage) {
        return isChain()
                ? List.of(new StoredNode(stage, stage, stage, "", List.of()))
                : nodes.stream().filter(node -> node.stage() == stage).toList();
    }

    public Optional<StoredNode> node(int id) {
        if (isChain()) {
            return id >= 0 && id < poolCount ? Optional.of(at(id).getFirst()) : Optional.empty();
        }
        return nodes.stream().filter(node -> node.id() == id).findFirst();
    }

    /** By pool, the node whose cuts it holds; of the leaves, the first. */
    public List<StoredNode> owners() {
        StoredNode[] owners = new StoredNode[poolCount];
        for (int stage = 0; isChain() && stage < poolCount; stage++) {
            owners[stage] = at(stage).getFirst();
        }
        nodes.reversed().forEach(node -> owners[node.pool()] = node);
        return List.of(owners);
    }
}
