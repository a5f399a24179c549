package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import java.util.List;

/**
 * A hydro's water over the whole stage: storage in hm3, and the rates that hold throughout, in m3/s.
 *
 * @param levels storage at the start, after each block if blocks are chronological, and at the end
 * @param inflow incremental, without {@code addedInflow}
 * @param evaporation by block; the same in each unless the lake evaporates by block
 * @param withdrawal the water that is really taken out, and how far that is from the target
 */
public record ReservoirTerms(
        List<Expression> levels,
        Expression inflow,
        Expression addedInflow,
        List<Target> evaporation,
        Target withdrawal,
        Expression storageBelow,
        Expression fillingShortfall) {

    /** A rate that may miss its target either way, at a price. */
    public record Target(Expression actual, Expression below, Expression above) {
        static final Target NONE = new Target(Expression.ZERO, Expression.ZERO, Expression.ZERO);
    }

    public Expression initialStorage() {
        return levels.getFirst();
    }

    public Expression finalStorage() {
        return levels.getLast();
    }

    /** That of the stage, unless blocks are chronological. */
    Expression storageBefore(int block) {
        return levels.get(levels.size() == 2 ? 0 : block);
    }

    /** The mean storage that gives a block its head. */
    Expression meanStorage(int block) {
        int first = levels.size() == 2 ? 0 : block;
        return levels.get(first).plus(levels.get(first + 1)).times(0.5);
    }
}
