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
 * @param leadStages how many stages ahead its mean output is ordered; 0 unless it is a GNL plant
 */
public record Thermal(int id, String name, int bus, int leadStages, List<AtStage> stages) implements AtBus {

    /** Output limits are by block. Fuel that was paid for before the study has a cost of 0. */
    public record AtStage(boolean inService, double costPerMwh, List<Range> outputMw) {
        public AtStage {
            outputMw = List.copyOf(outputMw);
        }
    }

    public Thermal {
        stages = List.copyOf(stages);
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
