package io.jusante.engine.model;

import java.util.List;

/**
 * Everything that decides the optimal cost.
 *
 * @param nodes empty if the stages form a chain; see {@link Graph}
 */
public record Study(
        Horizon horizon, PowerSystem system, InitialConditions initial, Uncertainty uncertainty, List<Node> nodes) {
    public Study {
        nodes = List.copyOf(nodes);
    }

    /** A chain. */
    public Study(Horizon horizon, PowerSystem system, InitialConditions initial, Uncertainty uncertainty) {
        this(horizon, system, initial, uncertainty, List.of());
    }

    public int stageCount() {
        return horizon.stages().size();
    }

    public Stage stage(int position) {
        return horizon.stages().get(position);
    }

    public List<Noise> openings(int stage) {
        return uncertainty.stages().get(stage).openings();
    }

    /** Whether there is a single path, of nodes and of openings. */
    public boolean isDeterministic() {
        Graph graph = new Graph(this);
        return graph.start().outcomeCount() == 1
                && graph.nodes().stream().allMatch(node -> graph.after(node).outcomeCount() <= 1);
    }
}
