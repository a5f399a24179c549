package io.jusante.engine.equipment.thermal;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Range;
import java.util.List;

/**
 * A thermal plant at one stage, in MW.
 *
 * @param output by block
 * @param committed the mean output that was ordered earlier; 0 unless it is a GNL plant
 * @param ordered the mean output that is ordered now for later; likewise
 */
public record ThermalTerms(Thermal thermal, List<Expression> output, Expression committed, Expression ordered) {

    static List<ThermalTerms> addAll(StageBuilder builder) {
        MeritOrder plants = new MeritOrder(builder);
        return builder.byEntity(Thermal.class, (thermal, index) -> add(builder, thermal, index, plants.output(index)));
    }

    private static ThermalTerms add(StageBuilder builder, Thermal thermal, int index, List<Expression> output) {
        Thermal.AtStage data = thermal.stages().get(builder.position);
        for (int block = 0; block < output.size(); block++) {
            builder.charge(CostCategory.THERMAL, data.costPerMwh() * builder.stage.hours(block), output.get(block));
            builder.power(thermal.bus(), block).add(output.get(block));
        }
        if (thermal.leadStages() == 0) {
            return new ThermalTerms(thermal, output, Expression.ZERO, Expression.ZERO);
        }
        Expression committed = builder.parameters.incoming(builder.layout.index(thermal, 0));
        if (data.inService()) {
            deliver(builder, thermal, output, committed);
        }
        return new ThermalTerms(thermal, output, committed, order(builder, thermal, index));
    }

    private static void deliver(StageBuilder builder, Thermal thermal, List<Expression> output, Expression committed) {
        Sum surplus = new Sum().add(-1, committed);
        for (int block = 0; block < output.size(); block++) {
            surplus.add(builder.stage.hours(block) / builder.stage.hours(), output.get(block));
        }
        builder.hard.require(
                ThermalKind.COMMITMENT, Label.of("GNL commitment", thermal), surplus.toExpression(), Range.ZERO);
    }

    private static Expression order(StageBuilder builder, Thermal thermal, int index) {
        int last = thermal.leadStages() - 1;
        for (int ahead = 0; ahead < last; ahead++) {
            Expression later = builder.parameters.incoming(builder.layout.index(thermal, ahead + 1));
            builder.handOn(builder.layout.index(thermal, ahead), later);
        }
        Expression order =
                builder.lp.unscaledVariable(Label.of("GNL order", thermal), orderLimits(builder, thermal, index));
        builder.handOn(builder.layout.index(thermal, last), order);
        return order;
    }

    private static Range orderLimits(StageBuilder builder, Thermal thermal, int index) {
        Double fixed = builder.study.initial().pipelines().get(index).firstOrderMw();
        if (builder.position == 0 && fixed != null) {
            return Range.exactly(fixed);
        }
        int delivery = builder.study.horizon().after(builder.position, thermal.leadStages());
        if (delivery == Horizon.END || !thermal.stages().get(delivery).inService()) {
            return Range.ZERO;
        }
        // A plant with a lead time has the same limits in all blocks.
        return thermal.stages().get(delivery).outputMw().getFirst();
    }
}
