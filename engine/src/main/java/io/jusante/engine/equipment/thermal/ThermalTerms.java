package io.jusante.engine.equipment.thermal;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thermal plant at one stage, in MW.
 *
 * @param output by block
 * @param committed the mean output that was ordered earlier; 0 unless the stage {@link Lead#isCommitted}
 * @param order null if the stage has no later one to order for
 */
public record ThermalTerms(
        Thermal thermal,
        List<Expression> output,
        Expression committed,
        @Nullable Order order) {

    static List<ThermalTerms> addAll(StageBuilder builder) {
        MeritOrder plants = new MeritOrder(builder);
        return builder.byEntity(Thermal.class, (thermal, index) -> add(builder, thermal, index, plants.output(index)));
    }

    /** The mean output that is ordered now for later. */
    Expression ordered() {
        return order == null ? Expression.ZERO : order.mw();
    }

    private static ThermalTerms add(StageBuilder builder, Thermal thermal, int index, List<Expression> output) {
        Thermal.AtStage data = thermal.stages().get(builder.position);
        for (int block = 0; block < output.size(); block++) {
            builder.charge(CostCategory.THERMAL, data.costPerMwh() * builder.stage.hours(block), output.get(block));
            builder.power(thermal.bus(), block).add(output.get(block));
        }
        Expression committed = Expression.ZERO;
        if (thermal.lead().isCommitted(builder.position)) {
            committed = builder.parameters.incoming(builder.layout.index(thermal, 0));
            if (data.inService()) {
                deliver(builder, thermal, output, committed);
            }
        }
        moveUp(builder, thermal);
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

    /** Every commitment comes one stage nearer. The stage's own order then takes its place among them. */
    private static void moveUp(StageBuilder builder, Thermal thermal) {
        for (int slot = 0; slot < thermal.leadStages(); slot++) {
            Expression later = slot + 1 < thermal.leadStages()
                    ? builder.parameters.incoming(builder.layout.index(thermal, slot + 1))
                    : Expression.ZERO;
            builder.handOn(builder.layout.index(thermal, slot), later);
        }
    }

    private static @Nullable Order order(StageBuilder builder, Thermal thermal, int index) {
        int lead = thermal.lead().at(builder.position);
        if (lead == 0) {
            return null;
        }
        int slot = lead - 1;
        Deliveries ahead = new Deliveries(thermal, builder.study.horizon(), builder.position, lead);
        Delivery delivery = ahead.get(slot).orElse(null);
        Range limits = delivery == null ? Range.ZERO : delivery.outputMw();
        Double fixed = builder.study.initial().pipelines().get(index).firstOrderMw();
        Expression mw = builder.lp.unscaledVariable(
                Label.of("GNL order", thermal), builder.position == 0 && fixed != null ? Range.exactly(fixed) : limits);
        builder.handOn(builder.layout.index(thermal, slot), mw);
        if (delivery == null) {
            return null;
        }
        double costPerMw = builder.stage.discount() * ahead.discountedCostPerMw(slot);
        if (ahead.isAfterStudy(slot)) {
            builder.charge(ThermalKind.POST_STUDY_FUEL, costPerMw, mw);
        }
        return new Order(mw, delivery, costPerMw, ahead.isAfterStudy(slot));
    }
}
