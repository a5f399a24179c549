package io.jusante.engine.model;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A situation that a stage can be in, such as a dry month. It has the stage's LP, and cuts of its own.
 *
 * @param stage the stage's position
 * @param scenario its one opening among the stage's, or null if it has them all
 * @param label empty if the case gives none
 * @param edges by child id; their probabilities add up to 1
 */
public record Node(int id, int stage, @Nullable Integer scenario, String label, List<Edge> edges) {
    /** The way to a node of the next stage, which it names by id. */
    public record Edge(int child, double probability) {}

    public Node {
        edges = edges.stream().sorted(Comparator.comparingInt(Edge::child)).toList();
    }

    public boolean isLeaf() {
        return edges.isEmpty();
    }
}
