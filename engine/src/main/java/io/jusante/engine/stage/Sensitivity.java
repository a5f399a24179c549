package io.jusante.engine.stage;

import java.util.List;

/**
 * A stage's optimal cost under one opening, in $, with the duals from which its slopes follow.
 *
 * @param rowDuals of the LP's shifted rows, in their order
 * @param cutWeights the share of each binding cut in the cost; together they make the discount factor
 * @param shortfalls if there are any, the stage has no solution, and the rest is of the LP that misses its hard limits
 *     by the least, whose cost is never above the true one
 */
public record Sensitivity(
        double cost, double[] rowDuals, int[] cutSlots, double[] cutWeights, List<Shortfall> shortfalls) {

    public boolean isFeasible() {
        return shortfalls.isEmpty();
    }
}
