package io.jusante.engine.equipment.thermal;

import io.jusante.engine.model.AtBus;
import io.jusante.engine.model.EntityState;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * A fuel-burning plant.
 *
 * @param leadStages the most stages ahead that its mean output is ordered; 0 unless it is a GNL plant
 * @param orderStages each {@link #orderStage}, post-study stages included; empty if the lead is the same throughout
 * @param postStudy the stages after the study, as far as their output is decided in it or before it
 */
public record Thermal(
        int id,
        String name,
        int bus,
        int leadStages,
        List<AtStage> stages,
        List<Integer> orderStages,
        List<Delivery> postStudy)
        implements AtBus {
    public static final int BEFORE_STUDY = -1;

    /** Output limits are by block. Fuel that was paid for before the study has a cost of 0. */
    public record AtStage(boolean inService, double costPerMwh, List<Range> outputMw) {
        public AtStage {
            outputMw = List.copyOf(outputMw);
        }
    }

    public Thermal {
        stages = List.copyOf(stages);
        orderStages = List.copyOf(orderStages);
        postStudy = List.copyOf(postStudy);
    }

    /** A plant whose lead is the same throughout, and ends with the study. */
    public Thermal(int id, String name, int bus, int leadStages, List<AtStage> stages) {
        this(id, name, bus, leadStages, stages, List.of(), List.of());
    }

    /** Where a stage's output is decided: {@link #BEFORE_STUDY}, at an earlier stage, or at that stage itself. */
    public int orderStage(int delivery) {
        return orderStages.isEmpty() ? Math.max(BEFORE_STUDY, delivery - leadStages) : orderStages.get(delivery);
    }

    /** Whether a stage's output has been decided by the time that it starts. */
    public boolean isCommitted(int stage) {
        return orderStage(stage) < stage;
    }

    /** How many stages ahead a stage orders; 0 if it orders nothing. */
    public int leadAt(int stage) {
        return orderStages.isEmpty() ? leadStages : Math.max(0, orderStages.lastIndexOf(stage) - stage);
    }

    /** The orders under way, of which the first is delivered at the stage that the state enters. */
    @Override
    public List<EntityState> states(InitialConditions initial, int position) {
        List<EntityState> orders = new ArrayList<>();
        for (int ahead = 0; ahead < leadStages; ahead++) {
            double committed = initial.pipelines().get(position).committedMw().get(ahead);
            orders.add(new EntityState("gnl_commitment_" + (ahead + 1), "MW ordered from", committed, List.of()));
        }
        return orders;
    }
}
