package io.jusante.engine.formulation;

import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Range;
import java.util.List;

/**
 * A bus in one block, in MW.
 *
 * @param balanceRow its dual is the cost of one more MW of load throughout the block
 */
public record BusTerms(Expression load, Expression deficit, Expression excess, int balanceRow) {

    /** Closes the bus's balances, so it comes after all that feeds or draws on it. */
    static List<BusTerms> add(Draft draft, int index) {
        Bus bus = draft.study.system().buses().get(index);
        double excessCost = bus.excessCosts().get(draft.position);
        return draft.byBlock(block -> {
            Expression load = draft.parameters.load(index, block);
            Expression deficit = deficit(draft, bus, block);
            Expression excess =
                    draft.hourly(new Label("excess", bus, block), Range.NON_NEGATIVE, CostCategory.EXCESS, excessCost);
            Sum balance = draft.power(index, block).add(deficit).add(-1, excess).add(-1, load);
            int row = draft.lp.require(new Label("load balance", bus, block), balance.toExpression(), Range.ZERO);
            return new BusTerms(load, deficit, excess, row);
        });
    }

    private static Expression deficit(Draft draft, Bus bus, int block) {
        Sum deficit = new Sum();
        for (int position = 0; position < bus.deficitTiers().size(); position++) {
            Bus.DeficitTier tier = bus.deficitTiers().get(position);
            Label label = new Label("deficit tier " + (position + 1), bus, block);
            deficit.add(draft.hourly(label, Range.upTo(tier.depthMw()), CostCategory.DEFICIT, tier.costPerMwh()));
        }
        return deficit.toExpression();
    }
}
