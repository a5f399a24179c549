package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/** A weighted sum of the LP's rows, by variable: a row of the tableau, or what the duals take off the costs. */
final class RowCombination {
    double[] entries = new double[0];

    private final WorkingLp lp;
    private int[] rows = new int[0];
    private int rowCount;

    RowCombination(WorkingLp lp) {
        this.lp = lp;
    }

    void clear() {
        if (entries.length < lp.variables() || rows.length < lp.rows) {
            entries = new double[lp.variables() + lp.rows];
            rows = new int[2 * lp.rows];
        }
        Arrays.fill(entries, 0, lp.variables(), 0);
        rowCount = 0;
    }

    /** Each row may be added once. */
    void add(int row, double weight) {
        if (Math.abs(weight) > Vectors.NEGLIGIBLE) {
            rows[rowCount++] = row;
            entries[lp.columns + row] = -weight;
            lp.byRow.addTo(entries, row, weight);
        }
    }

    /** Writes the rows' weights, times the sign, into a vector of zeros, and gives the sum of their squares. */
    double copyWeights(double[] byRow, double sign) {
        double squares = 0;
        for (int place = 0; place < rowCount; place++) {
            double weight = -sign * entries[lp.columns + rows[place]];
            byRow[rows[place]] = weight;
            squares += weight * weight;
        }
        return squares;
    }
}
