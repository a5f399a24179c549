package io.jusante.engine.model;

/** Everything that decides the optimal cost. */
public record Study(Horizon horizon, PowerSystem system, InitialConditions initial, Uncertainty uncertainty) {

    public int stageCount() {
        return horizon.stages().size();
    }

    public Stage stage(int position) {
        return horizon.stages().get(position);
    }

    /** Whether the opening tree has a single path. */
    public boolean isDeterministic() {
        return uncertainty.stages().stream().allMatch(stage -> stage.openings().size() == 1);
    }
}
