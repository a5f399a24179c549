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
 * @param orderStages see {@link Lead}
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

    public Lead lead() {
        return new Lead(leadStages, orderStages);
    }

    /** The orders for the stage that the state enters and for those that follow; 0 where there is none. */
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
