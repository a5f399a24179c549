package io.jusante.engine.equipment.battery;

import io.jusante.engine.model.AtBus;
import io.jusante.engine.model.EntityState;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.Range;
import java.util.List;

/**
 * A store of energy at a bus. Out of service it keeps what it holds, so it enters with its initial energy.
 *
 * @param cyclesPerDay how often its usable capacity can be taken out of store on a parallel stage
 */
public record Battery(
        int id,
        String name,
        int bus,
        double initialMwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        double cyclesPerDay,
        List<AtStage> stages)
        implements AtBus {
    /** Powers are by block, at the bus. The cost is of each MWh delivered. */
    public record AtStage(
            boolean inService,
            Range energyMwh,
            List<Double> maxChargeMw,
            List<Double> maxDischargeMw,
            double costPerMwh) {
        public AtStage {
            maxChargeMw = List.copyOf(maxChargeMw);
            maxDischargeMw = List.copyOf(maxDischargeMw);
        }
    }

    public Battery {
        stages = List.copyOf(stages);
    }

    @Override
    public List<EntityState> states(InitialConditions initial, int position) {
        List<Range> limits = stages.stream().map(AtStage::energyMwh).toList();
        return List.of(new EntityState("stored_energy", "MWh in", initialMwh, limits));
    }
}
