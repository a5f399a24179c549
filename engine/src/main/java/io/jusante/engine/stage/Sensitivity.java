package io.jusante.engine.stage;

/**
 * A stage's optimal cost under one opening, in $, with the duals from which its slopes follow.
 *
 * @param rowDuals of the LP's shifted rows, in their order
 * @param cutWeights the share of each binding cut in the cost; together they make the discount factor
 */
public record Sensitivity(double cost, double[] rowDuals, int[] cutSlots, double[] cutWeights) {}
