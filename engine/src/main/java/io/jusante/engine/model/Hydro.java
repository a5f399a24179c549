package io.jusante.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hydro plant and its reservoir.
 *
 * @param bus of several, the one that has most of its turbines
 * @param downstream the plant that receives turbined and spilled water, or null if it leaves the system
 * @param diversionTarget the plant that receives diverted water, or null without a channel
 * @param fillsDeadVolume whether the case gives it a filling period, which makes its minimum storage soft throughout
 * @param diversionCountsAsOutflow whether the outflow limits count diverted water
 * @param travelHours how long turbined and spilled water takes to the plant downstream
 * @param inTransitHm3 what is on its way to this plant as the study starts, by the stage in which it is due. It has a
 *     value for each stage ahead that any release can reach
 * @param severalCells by bus; empty if all its unit groups are on one
 */
public record Hydro(
        int id,
        String name,
        int bus,
        @Nullable Integer downstream,
        @Nullable Integer diversionTarget,
        boolean fillsDeadVolume,
        boolean diversionCountsAsOutflow,
        List<HydroStage> stages,
        double travelHours,
        List<Double> inTransitHm3,
        List<HydroCell> severalCells)
        implements AtBus {

    public Hydro {
        stages = List.copyOf(stages);
        inTransitHm3 = List.copyOf(inTransitHm3);
        severalCells = List.copyOf(severalCells);
    }

    /** By bus. */
    public List<HydroCell> cells() {
        return severalCells.isEmpty() ? List.of(new HydroCell(bus, 1)) : severalCells;
    }

    /** A plant on one bus that neither sends nor receives water with a delay. */
    public Hydro(
            int id,
            String name,
            int bus,
            @Nullable Integer downstream,
            @Nullable Integer diversionTarget,
            boolean fillsDeadVolume,
            boolean diversionCountsAsOutflow,
            List<HydroStage> stages) {
        this(
                id,
                name,
                bus,
                downstream,
                diversionTarget,
                fillsDeadVolume,
                diversionCountsAsOutflow,
                stages,
                0,
                List.of(),
                List.of());
    }

    /** Whether its releases take time to reach the plant at this position. */
    public boolean travelsTo(int receiver) {
        return travelHours > 0 && downstream != null && downstream == receiver;
    }

    /** Whether a stage's releases are delayed. They pass an absent receiver at once. */
    public boolean releasesLate(List<Hydro> hydros, int stage) {
        return travelHours > 0
                && downstream != null
                && hydros.get(downstream).stages().get(stage).status() != HydroStage.Status.ABSENT;
    }

    /** Whether its lake has a rate of evaporation for each block at some stage. */
    public boolean evaporatesByBlock() {
        return stages.stream()
                .anyMatch(stage ->
                        stage.evaporation() != null && stage.evaporation().byBlock());
    }

    /** For how many stages ahead water can be on its way to it. */
    public int transitLags() {
        return inTransitHm3.size();
    }

    /** The water on its way to it, of which the first arrives in the stage that the state enters. */
    @Override
    public List<EntityState> states(InitialConditions initial, int position) {
        List<EntityState> due = new ArrayList<>();
        for (int lag = 1; lag <= transitLags(); lag++) {
            String phrase = "hm3 in transit at lag " + lag + " to";
            due.add(new EntityState("in_transit_" + lag, phrase, inTransitHm3.get(lag - 1), List.of()));
        }
        return due;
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
