package io.jusante.engine.training;

import io.jusante.engine.model.Horizon;

/**
 * How far along a cyclic path an iteration makes cuts. Each cut carries the future cost one stage further back, so a
 * small discount rate needs thousands in a row. But as many from every path in every iteration would swamp the pools
 * with states that weigh next to nothing. So only the first path goes beyond the leading visits: all the way in the
 * first iteration, and later to a visit in a share of the iterations that is the square root of its discount.
 */
final class CutDepth {

    private CutDepth() {}

    /** The number of visits, from the first on. */
    static int of(Horizon horizon, int iteration, int path) {
        int leading = horizon.visits().length;
        if (path > 0) {
            return leading;
        }
        // Van der Corput's sequence 0, 1/2, 1/4, 3/4, 1/8, ... spreads evenly from its first terms on.
        double level = Math.scalb((double) Integer.toUnsignedLong(Integer.reverse(iteration - 1)), -Integer.SIZE);
        return Math.max(leading, horizon.visitsDownTo(level * level));
    }
}
