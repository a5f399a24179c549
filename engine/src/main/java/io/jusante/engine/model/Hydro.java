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
        implements AtBus {

    public Hydro {
        stages = List.copyOf(stages);
    }

    /** These limits on storage, widened where a stage in operation goes beyond them. */
    public Range reservoirHm3(Range nominal) {
        double min = nominal.min();
        double max = nominal.max();
        for (HydroStage stage : stages) {
            if (stage.status() == HydroStage.Status.OPERATING) {
                min = Math.min(min, stage.storageHm3().min());
                max = Math.max(max, stage.storageHm3().max());
            }
        }
        return new Range(min, max);
    }
}
