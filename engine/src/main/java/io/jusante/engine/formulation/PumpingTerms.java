package io.jusante.engine.formulation;

import io.jusante.engine.model.PumpingStation;
import java.util.List;

/** A pumping station in one block: m3/s moved and MW drawn. */
public record PumpingTerms(Expression flow, Expression power) {

    static List<PumpingTerms> add(Draft draft, int index) {
        PumpingStation station = draft.study.system().pumpingStations().get(index);
        PumpingStation.AtStage data = station.stages().get(draft.position);
        if (!data.inService()) {
            return draft.byBlock(_ -> new PumpingTerms(Expression.ZERO, Expression.ZERO));
        }
        return draft.byBlock(block -> {
            Expression flow = draft.lp.variable(
                    new Label("pumped flow", station, block), data.flowM3s().get(block));
            Expression power = flow.times(station.mwPerM3s());
            draft.water(station.sourceHydro(), block).add(-1, flow);
            draft.water(station.destinationHydro(), block).add(flow);
            draft.power(station.bus(), block).add(-1, power);
            return new PumpingTerms(flow, power);
        });
    }
}
