package io.jusante.engine.equipment.battery;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * A battery at one stage.
 *
 * @param charge MW taken from the bus, by block; {@code discharge} is what it is given
 * @param levels MWh at the start, after each block if blocks are chronological, and at the end
 * @param balanceRow its dual is the cost of starting with one more MWh; {@link LpBuilder#NO_ROW} out of service
 */
public record BatteryTerms(
        Battery battery, List<Expression> charge, List<Expression> discharge, List<Expression> levels, int balanceRow) {

    static BatteryTerms add(StageBuilder builder, Battery battery) {
        Battery.AtStage data = battery.stages().get(builder.position);
        int state = builder.layout.index(battery, 0);
        Expression initial = builder.parameters.incoming(state);
        if (!data.inService()) {
            builder.handOn(state, initial);
            List<Expression> idle = builder.byBlock(_ -> Expression.ZERO);
            return new BatteryTerms(battery, idle, idle, List.of(initial, initial), LpBuilder.NO_ROW);
        }
        List<Expression> charge = builder.byBlock(block -> builder.lp.variable(
                new Label("charge", battery, block),
                Range.upTo(data.maxChargeMw().get(block))));
        List<Expression> discharge = builder.byBlock(block -> builder.hourly(
                new Label("discharge", battery, block),
                Range.upTo(data.maxDischargeMw().get(block)),
                BatteryKind.COST,
                data.costPerMwh()));
        List<Expression> levels = levels(builder, battery, initial);
        builder.handOn(state, levels.getLast());

        List<Sum> gains = StageBuilder.each(levels.size() - 1, _ -> new Sum());
        Sum takenOut = new Sum();
        for (int block = 0; block < charge.size(); block++) {
            Expression in = charge.get(block).times(builder.hours(block) * battery.chargeEfficiency());
            Expression out = discharge.get(block).times(builder.hours(block) / battery.dischargeEfficiency());
            gains.get(builder.stage.chronological() ? block : 0).add(in).add(-1, out);
            takenOut.add(out);
            builder.power(battery.bus(), block).add(discharge.get(block)).add(-1, charge.get(block));
        }
        List<Integer> rows = StageBuilder.each(gains.size(), span -> {
            Label label = new Label("energy balance", battery, gains.size() == 1 ? Label.WHOLE_STAGE : span);
            Expression change = levels.get(span + 1).minus(levels.get(span));
            return builder.lp.require(label, change.minus(gains.get(span).toExpression()), Range.ZERO);
        });
        limitCycles(builder, battery, takenOut.toExpression());
        return new BatteryTerms(battery, charge, discharge, levels, rows.getFirst());
    }

    boolean inService() {
        return balanceRow != LpBuilder.NO_ROW;
    }

    private static List<Expression> levels(StageBuilder builder, Battery battery, Expression initial) {
        Range limits = battery.stages().get(builder.position).energyMwh().opened();
        List<Expression> levels = new ArrayList<>(List.of(initial));
        for (int block = 0; builder.stage.chronological() && block < builder.stage.blockCount() - 1; block++) {
            Label label = new Label("stored energy", battery, block);
            levels.add(builder.hard.variable(BatteryKind.ENERGY_LIMIT, label, limits, Range.NON_NEGATIVE));
        }
        Label label = Label.of("stored energy", battery);
        levels.add(builder.hard.unscaledVariable(BatteryKind.ENERGY_LIMIT, label, limits, Range.NON_NEGATIVE));
        return List.copyOf(levels);
    }

    /** Parallel blocks recur every day, so the limits at the stage's end say nothing of how much can be shifted. */
    private static void limitCycles(StageBuilder builder, Battery battery, Expression takenOut) {
        double usable =
                battery.stages().get(builder.position).energyMwh().opened().width();
        if (!builder.stage.chronological() && Double.isFinite(usable)) {
            double most = usable * battery.cyclesPerDay() * builder.stage.hours() / Stage.HOURS_PER_DAY;
            builder.lp.require(Label.of("daily cycles", battery), takenOut, Range.atMost(most));
        }
    }
}
