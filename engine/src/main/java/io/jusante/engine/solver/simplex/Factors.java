package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/**
 * Solves with a basis. A basic variable's <em>position</em> is the step at which it was pivoted, or comes after those
 * if it is a loose row's. The triangular steps read the LP's own matrix, so only the nucleus is ever copied.
 */
final class Factors {
    final Updates updates = new Updates();

    private final WorkingLp lp;
    private final Columns matrix;
    private final Nucleus nucleus;
    private final PivotOrder order;
    private double[] inNucleus = new double[0];

    Factors(WorkingLp lp, Columns matrix) {
        this.lp = lp;
        this.matrix = matrix;
        nucleus = new Nucleus(lp, matrix);
        order = new PivotOrder(lp, matrix, nucleus);
    }

    /** Factorises the basis of these variables, or a repair of it, and lists it by position in their place. */
    void factorise(int[] variables, int count) {
        order.find(variables, count);
        System.arraycopy(order.columns, 0, variables, 0, order.steps);
        for (int loose = 0; loose < order.looseCount; loose++) {
            variables[order.steps + loose] = lp.columns + order.looseRows[loose];
        }
        updates.clear(lp.rows);
        if (inNucleus.length < lp.rows) {
            inNucleus = new double[2 * lp.rows];
        }
    }

    /** Solves {@code B result = byRow}, and leaves zeros in {@code byRow}. */
    void solve(double[] byRow, double[] result) {
        substitute(0, order.nucleusStart, byRow, result);
        solveNucleus(byRow, result);
        substitute(order.nucleusEnd, order.steps, byRow, result);
        for (int loose = 0; loose < order.looseCount; loose++) {
            result[order.steps + loose] = -byRow[order.looseRows[loose]];
        }
        Arrays.fill(byRow, 0, lp.rows, 0);
        updates.solve(result);
    }

    /**
     * Solves {@code y B = byPosition} for the basis as it was factorised, and adds {@code y} times each row to the
     * combination, which must start empty. The one gives the other: a step reads what the rows so far leave to do.
     */
    void solveTransposed(double[] byPosition, RowCombination combination) {
        for (int loose = 0; loose < order.looseCount; loose++) {
            combination.add(order.looseRows[loose], -byPosition[order.steps + loose]);
        }
        substituteTransposed(order.nucleusEnd, order.steps, byPosition, combination);
        solveNucleusTransposed(byPosition, combination);
        substituteTransposed(0, order.nucleusStart, byPosition, combination);
    }

    private void substitute(int from, int to, double[] byRow, double[] result) {
        for (int step = from; step < to; step++) {
            settle(step, byRow[order.rows[step]] * order.inverses[step], byRow, result);
        }
    }

    private void solveNucleus(double[] byRow, double[] result) {
        int start = order.nucleusStart;
        boolean reached = false;
        for (int step = start; step < order.nucleusEnd; step++) {
            inNucleus[step - start] = byRow[order.rows[step]];
            reached |= inNucleus[step - start] != 0;
        }
        if (reached) {
            nucleus.solve(inNucleus);
        }
        for (int step = start; step < order.nucleusEnd; step++) {
            settle(step, inNucleus[step - start], byRow, result);
        }
    }

    private void settle(int step, double value, double[] byRow, double[] result) {
        if (Math.abs(value) > Vectors.NEGLIGIBLE) {
            result[step] = value;
            matrix.addTo(byRow, order.columns[step], -value);
        } else {
            result[step] = 0;
        }
    }

    private void substituteTransposed(int from, int to, double[] byPosition, RowCombination combination) {
        double[] sums = combination.entries;
        for (int step = to - 1; step >= from; step--) {
            combination.add(order.rows[step], (byPosition[step] - sums[order.columns[step]]) * order.inverses[step]);
        }
    }

    private void solveNucleusTransposed(double[] byPosition, RowCombination combination) {
        int start = order.nucleusStart;
        boolean reached = false;
        for (int step = start; step < order.nucleusEnd; step++) {
            inNucleus[step - start] = byPosition[step] - combination.entries[order.columns[step]];
            reached |= inNucleus[step - start] != 0;
        }
        if (reached) {
            nucleus.solveTransposed(inNucleus);
            for (int step = start; step < order.nucleusEnd; step++) {
                combination.add(order.rows[step], inNucleus[step - start]);
            }
        }
    }
}
