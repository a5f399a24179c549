package io.jusante.engine.model;

import java.util.List;

/** Wind, solar or small hydro. What it can produce is in {@link StageUncertainty}. */
public record NonControllable(int id, String name, int bus, boolean curtailable, List<AtStage> stages)
        implements Entity {

    public record AtStage(boolean inService, double curtailmentCostPerMwh) {}

    public NonControllable {
        stages = List.copyOf(stages);
    }
}
