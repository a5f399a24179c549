package io.jusante.policy;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * A node of the graph that a policy was trained on.
 *
 * @param stage the stage's position
 * @param pool the number of its pool of cuts
 * @param edges by child id
 */
public record StoredNode(
        @JsonProperty("id") int id,
        @JsonProperty("stage") int stage,
        @JsonProperty("pool") int pool,
        @JsonProperty("label") String label,
        @JsonProperty("edges") List<Edge> edges) {
    public record Edge(
            @JsonProperty("child") int child,
            @JsonProperty("probability") double probability) {}

    public StoredNode {
        edges = List.copyOf(edges);
    }

    public List<Integer> children() {
        return edges.stream().map(Edge::child).toList();
    }
}
