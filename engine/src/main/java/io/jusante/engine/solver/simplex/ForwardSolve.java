package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/** Solves {@code B x = b}, from a vector by row to one by position. It visits only the steps that nonzeros reach. */
final class ForwardSolve {
    private final WorkingLp lp;
    private final Columns matrix;
    private final PivotOrder order;
    private final Nucleus nucleus;
    private final Updates updates;
    private final PositionSet reached = new PositionSet();
    private final PositionSet addedRows = new PositionSet();
    private int[] positionOfRow = new int[0];
    /** All zero between solves. */
    private double[] byRow = new double[0];

    private double[] inNucleus = new double[0];
    private boolean addedRowsReached;

    ForwardSolve(WorkingLp lp, Columns matrix, PivotOrder order, Nucleus nucleus, Updates updates) {
        this.lp = lp;
        this.matrix = matrix;
        this.order = order;
        this.nucleus = nucleus;
        this.updates = updates;
    }

    /** Follows a new factorisation. */
    void prepare() {
        if (byRow.length < lp.rows) {
            byRow = new double[2 * lp.rows];
            inNucleus = new double[byRow.length];
            positionOfRow = new int[byRow.length];
        }
        for (int position = 0; position < lp.rows; position++) {
            positionOfRow[order.rows[position]] = position;
        }
        reached.reset(lp.rows);
        addedRows.reset(lp.rows);
        for (int row = matrix.ownRows; row < lp.rows; row++) {
            addedRows.add(positionOfRow[row]);
        }
    }

    /** Adds to the right side of the next solve. */
    void add(int row, double value) {
        byRow[row] += value;
        reached.add(positionOfRow[row]);
    }

    void addColumn(int variable, double weight) {
        if (variable >= lp.columns) {
            add(variable - lp.columns, -weight);
            return;
        }
        SparseMatrix own = matrix.own;
        for (int entry = own.starts[variable], end = own.starts[variable + 1]; entry < end; entry++) {
            add(own.indices[entry], weight * own.values[entry]);
        }
        double[] dense = matrix.inAddedRows(variable);
        if (dense != null) {
            Vectors.addScaled(byRow, weight, dense, matrix.ownRows, lp.rows);
            if (!addedRowsReached) {
                addedRowsReached = true;
                reached.addAll(addedRows);
            }
        }
    }

    void solve(double[] result) {
        Arrays.fill(result, 0, lp.rows, 0);
        int position = reached.next(0);
        while (position < order.steps) {
            if (order.isInNucleus(position)) {
                solveNucleus(result);
                position = reached.next(order.nucleusEnd);
            } else {
                settle(position, byRow[order.rows[position]] * order.inverses[position], result);
                position = reached.next(position + 1);
            }
        }
        for (; position < lp.rows; position = reached.next(position + 1)) {
            result[position] = -byRow[order.rows[position]];
        }
        Arrays.fill(byRow, 0, lp.rows, 0);
        reached.reset(lp.rows);
        addedRowsReached = false;
        updates.solve(result);
    }

    private void solveNucleus(double[] result) {
        int start = order.nucleusStart;
        for (int step = start; step < order.nucleusEnd; step++) {
            inNucleus[step - start] = byRow[order.rows[step]];
        }
        nucleus.solve(inNucleus);
        for (int step = start; step < order.nucleusEnd; step++) {
            settle(step, inNucleus[step - start], result);
        }
    }

    private void settle(int step, double value, double[] result) {
        if (Math.abs(value) > Vectors.NEGLIGIBLE) {
            result[step] = value;
            addColumn(order.columns[step], -value);
        }
    }
}
