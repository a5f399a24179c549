package io.jusante.engine.equipment.noncontrollable;

import io.jusante.engine.model.AtBus;
import java.util.List;

/** Wind, solar or small hydro. What it can produce is in {@link StageUncertainty}. */
public record NonControllable(int id, String name, int bus, boolean curtailable, List<AtStage> stages)
        implements AtBus {

    public record AtStage(boolean inService, double curtailmentCostPerMwh) {}

    public NonControllable {
        stages = List.copyOf(stages);
    }
}
