package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/** A weighted sum of the LP's rows, by variable: a row of the tableau, or what the duals take off the costs. */
final class RowCombination {
    double[] entries = new double[0];
    /** While the sum {@link #isSparse}, the variables that may have an entry, some more than once. */
    int[] touched = new int[0];

    int touchedCount;

    private final WorkingLp lp;
    private int[] rows = new int[0];
    private double[] weights = new double[0];
    private int rowCount;
    private int mostTouched;

    RowCombination(WorkingLp lp) {
        this.lp = lp;
    }

    void clear() {
        if (rowCount > 0) {
            Arrays.fill(entries, 0);
        }
        if (entries.length < lp.variables() || rows.length < lp.rows) {
            entries = new double[lp.variables() + lp.rows];
            touched = new int[entries.length];
            rows = new int[2 * lp.rows];
            weights = new double[rows.length];
        }
        rowCount = 0;
        touchedCount = 0;
        mostTouched = lp.variables() / 2;
    }

    boolean isSparse() {
        return touchedCount <= mostTouched;
    }

    /** Each row may be added once. */
    void add(int row, double weight) {
        rows[rowCount] = row;
        weights[rowCount++] = weight;
        entries[lp.columns + row] = -weight;
        SparseMatrix byRow = lp.byRow;
        byRow.addTo(entries, row, weight);
        int length = byRow.starts[row + 1] - byRow.starts[row];
        touchedCount += length + 1;
        if (isSparse()) {
            System.arraycopy(byRow.indices, byRow.starts[row], touched, touchedCount - length - 1, length);
            touched[touchedCount - 1] = lp.columns + row;
        }
    }

    /** Makes the rows' weights, times the sign, the right side of a solve, and gives the sum of their squares. */
    double passWeights(ForwardSolve solve, double sign) {
        double squares = 0;
        for (int place = 0; place < rowCount; place++) {
            solve.add(rows[place], sign * weights[place]);
            squares += weights[place] * weights[place];
        }
        return squares;
    }

    /** Takes a multiple of the sum off a vector by variable, which uses it up. */
    void takeOff(double[] vector, double multiple) {
        if (isSparse()) {
            for (int place = 0; place < touchedCount; place++) {
                int variable = touched[place];
                vector[variable] -= multiple * entries[variable];
                entries[variable] = 0;
            }
        } else {
            Vectors.addScaled(vector, -multiple, entries, 0, lp.variables());
            Arrays.fill(entries, 0, lp.variables(), 0);
        }
        rowCount = 0;
    }
}
