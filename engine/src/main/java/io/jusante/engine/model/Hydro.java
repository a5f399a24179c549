package io.jusante.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hydro plant and its reservoir.
 *
 * @param downstream the plant that receives turbined and spilled water, or null if it leaves the system
 * @param diversionTarget the plant that receives diverted water, or null without a channel
 * @param fillsDeadVolume whether the case gives it a filling period, which makes its minimum storage soft throughout
 * @param diversionCountsAsOutflow whether the outflow limits count diverted water
 */
public record Hydro(
        int id,
        String name,
        int bus,
        @Nullable Integer downstream,
        @Nullable Integer diversionTarget,
        boolean fillsDeadVolume,
        boolean diversionCountsAsOutflow,
        List<HydroStage> stages)
        implements Entity {

    public Hydro {
        stages = List.copyOf(stages);
    }
}
