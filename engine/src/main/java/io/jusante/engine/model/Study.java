package io.jusante.engine.model;

/** Everything that decides the optimal cost. */
public record Study(Horizon horizon, PowerSystem system, InitialConditions initial, Uncertainty uncertainty) {

    public int stageCount() {
        return horizon.stages().size();
    }

    public Stage stage(int position) {
        return horizon.stages().get(position);
    }
}
