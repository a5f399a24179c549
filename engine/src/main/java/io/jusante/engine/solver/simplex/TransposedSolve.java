package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/**
 * Solves {@code y B = c} and sums {@code y} times the LP's rows. The one gives the other: each step reads from the sum
 * what the rows so far have left for it to do. It visits only the steps that nonzeros reach.
 */
final class TransposedSolve {
    private static final int NONE = -1;

    private final WorkingLp lp;
    private final Columns matrix;
    private final PivotOrder order;
    private final Nucleus nucleus;
    private final Updates updates;
    private final PositionSet reached = new PositionSet();
    /** The steps whose columns are in added rows. */
    private final PositionSet denseSteps = new PositionSet();
    /** For each own row, a linked list of the other steps whose columns are in it. */
    private int[] firstLinks = new int[0];

    private int[] nextLinks = new int[0];
    private int[] linkedSteps = new int[0];
    /** All zero between solves. */
    private double[] byPosition = new double[0];

    private double[] inNucleus = new double[0];

    TransposedSolve(WorkingLp lp, Columns matrix, PivotOrder order, Nucleus nucleus, Updates updates) {
        this.lp = lp;
        this.matrix = matrix;
        this.order = order;
        this.nucleus = nucleus;
        this.updates = updates;
    }

    /** Follows a new factorisation. */
    void prepare() {
        SparseMatrix own = matrix.own;
        if (byPosition.length < lp.rows || nextLinks.length < own.entries()) {
            byPosition = new double[2 * lp.rows];
            inNucleus = new double[byPosition.length];
            firstLinks = new int[byPosition.length];
            nextLinks = new int[2 * own.entries()];
            linkedSteps = new int[nextLinks.length];
        }
        Arrays.fill(firstLinks, 0, lp.rows, NONE);
        denseSteps.reset(lp.rows);
        int links = 0;
        for (int step = 0; step < order.steps; step++) {
            int column = order.columns[step];
            for (int entry = own.starts[column]; entry < own.starts[column + 1]; entry++) {
                int row = own.indices[entry];
                linkedSteps[links] = step;
                nextLinks[links] = firstLinks[row];
                firstLinks[row] = links++;
            }
            if (matrix.inAddedRows(column) != null) {
                denseSteps.add(step);
            }
        }
    }

    /** Gives the row of the tableau at this position, times the sign. */
    void solveUnit(int position, double sign, RowCombination sum) {
        reached.reset(lp.rows);
        byPosition[position] = sign;
        updates.solveTransposed(byPosition, position, reached);
        solve(sum);
    }

    /** Gives what the duals of this basis take off the costs. */
    void solveCosts(int[] basic, RowCombination sum) {
        reached.reset(lp.rows);
        for (int position = 0; position < lp.rows; position++) {
            byPosition[position] = basic[position] < lp.columns ? lp.costs[basic[position]] : 0;
            reached.add(position);
        }
        updates.solveTransposed(byPosition);
        solve(sum);
    }

    private void solve(RowCombination sum) {
        sum.clear();
        int position = reached.before(lp.rows);
        while (position >= 0) {
            if (order.isInNucleus(position)) {
                solveNucleus(sum);
                position = reached.before(order.nucleusStart);
            } else {
                boolean loose = position >= order.steps;
                settle(position, loose ? -byPosition[position] : rest(position, sum) * order.inverses[position], sum);
                position = reached.before(position);
            }
        }
        Arrays.fill(byPosition, 0, lp.rows, 0);
    }

    private void solveNucleus(RowCombination sum) {
        int start = order.nucleusStart;
        for (int step = start; step < order.nucleusEnd; step++) {
            inNucleus[step - start] = rest(step, sum);
        }
        nucleus.solveTransposed(inNucleus);
        for (int step = start; step < order.nucleusEnd; step++) {
            settle(step, inNucleus[step - start], sum);
        }
    }

    private double rest(int step, RowCombination sum) {
        return byPosition[step] - sum.entries[order.columns[step]];
    }

    private void settle(int position, double weight, RowCombination sum) {
        if (Math.abs(weight) > Vectors.NEGLIGIBLE) {
            int row = order.rows[position];
            sum.add(row, weight);
            if (row >= matrix.ownRows) {
                reached.addAll(denseSteps);
            }
            for (int link = firstLinks[row]; link != NONE; link = nextLinks[link]) {
                reached.add(linkedSteps[link]);
            }
        }
    }
}
