package io.jusante.engine.formulation;

import io.jusante.engine.model.PumpingStation;
import io.jusante.engine.model.Range;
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
            Range limits = data.flowM3s().get(block);
            Label label = new Label("pumped flow", station, block);
            Expression flow = draft.hard.variable(HardLimit.Kind.PUMPING, label, limits, Range.upTo(limits.max()));
            Expression power = flow.times(station.mwPerM3s());
            draft.water(station.sourceHydro(), block).add(-1, flow);
            draft.water(station.destinationHydro(), block).add(flow);
            draft.power(station.bus(), block).add(-1, power);
            return new PumpingTerms(flow, power);
        });
    }
}
