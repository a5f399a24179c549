package io.jusante.engine.formulation;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Thermal;
import java.util.List;

/**
 * A thermal plant at one stage, in MW.
 *
 * @param output by block
 * @param committed the mean output that was ordered earlier; 0 unless it is a GNL plant
 * @param ordered the mean output that is ordered now for later; likewise
 */
public record ThermalTerms(List<Expression> output, Expression committed, Expression ordered) {

    static List<ThermalTerms> addAll(Draft draft) {
        MeritOrder plants = new MeritOrder(draft);
        return Draft.each(draft.study.system().thermals().size(), index -> add(draft, index, plants.output(index)));
    }

    private static ThermalTerms add(Draft draft, int index, List<Expression> output) {
        Thermal thermal = draft.study.system().thermals().get(index);
        Thermal.AtStage data = thermal.stages().get(draft.position);
        for (int block = 0; block < output.size(); block++) {
            draft.charge(CostCategory.THERMAL, data.costPerMwh() * draft.stage.hours(block), output.get(block));
            draft.power(thermal.bus(), block).add(output.get(block));
        }
        if (thermal.leadStages() == 0) {
            return new ThermalTerms(output, Expression.ZERO, Expression.ZERO);
        }
        Expression committed = draft.parameters.incoming(draft.layout.commitment(index, 0));
        if (data.inService()) {
            deliver(draft, thermal, output, committed);
        }
        return new ThermalTerms(output, committed, order(draft, thermal, index));
    }

    private static void deliver(Draft draft, Thermal thermal, List<Expression> output, Expression committed) {
        Sum surplus = new Sum().add(-1, committed);
        for (int block = 0; block < output.size(); block++) {
            surplus.add(draft.stage.hours(block) / draft.stage.hours(), output.get(block));
        }
        draft.hard.require(
                HardLimit.Kind.COMMITMENT, Label.of("GNL commitment", thermal), surplus.toExpression(), Range.ZERO);
    }

    private static Expression order(Draft draft, Thermal thermal, int index) {
        int last = thermal.leadStages() - 1;
        for (int ahead = 0; ahead < last; ahead++) {
            Expression later = draft.parameters.incoming(draft.layout.commitment(index, ahead + 1));
            draft.handOn(draft.layout.commitment(index, ahead), later);
        }
        Expression order =
                draft.lp.unscaledVariable(Label.of("GNL order", thermal), orderLimits(draft, thermal, index));
        draft.handOn(draft.layout.commitment(index, last), order);
        return order;
    }

    private static Range orderLimits(Draft draft, Thermal thermal, int index) {
        Double fixed = draft.study.initial().pipelines().get(index).firstOrderMw();
        if (draft.position == 0 && fixed != null) {
            return Range.exactly(fixed);
        }
        int delivery = draft.study.horizon().after(draft.position, thermal.leadStages());
        if (delivery == Horizon.END || !thermal.stages().get(delivery).inService()) {
            return Range.ZERO;
        }
        // A plant with a lead time has the same limits in all blocks.
        return thermal.stages().get(delivery).outputMw().getFirst();
    }
}
