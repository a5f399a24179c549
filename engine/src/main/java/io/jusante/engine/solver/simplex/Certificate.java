package io.jusante.engine.solver.simplex;

/**
 * Checks a solution against the LP's own data, trusting no basis and no factors. Values that are within all bounds,
 * with duals that only press on bounds that are met, are optimal. A NaN fails every check.
 */
public final class Certificate {
    /** Ten times what the solvers aim for. */
    static final double TOLERANCE = 1e-6;
    /** A sum may also be off by this share of the sizes of its terms. */
    private static final double ROUNDING = 1e-11;

    private final WorkingLp lp;
    double[] activities = new double[0];
    double[] reducedCosts = new double[0];
    private double[] termSizes = new double[0];
    private boolean termSizesKnown;
    private double[] values = new double[0];
    private double[] duals = new double[0];

    public Certificate(WorkingLp lp) {
        this.lp = lp;
    }

    /** Computes the rows' activities and the columns' reduced costs, of which the other methods then judge. */
    public Certificate of(double[] columnValues, double[] rowDuals) {
        values = columnValues;
        duals = rowDuals;
        termSizesKnown = false;
        if (activities.length < lp.rows || reducedCosts.length < lp.columns) {
            activities = new double[2 * lp.rows];
            reducedCosts = new double[lp.columns];
            termSizes = new double[lp.columns];
        }
        System.arraycopy(lp.costs, 0, reducedCosts, 0, lp.columns);
        for (int row = 0; row < lp.rows; row++) {
            activities[row] = lp.byRow.dot(row, values);
            if (duals[row] != 0) {
                lp.byRow.addTo(reducedCosts, row, -duals[row]);
            }
        }
        return this;
    }

    public boolean isOptimal() {
        return isPrimalFeasible() && isDualFeasible();
    }

    private boolean isPrimalFeasible() {
        boolean doubtful = !(worstBoundGap() <= TOLERANCE);
        for (int column = 0; doubtful && column < lp.columns; column++) {
            if (!isNoGap(column, lp.lower[column] - values[column])
                    || !isNoGap(column, values[column] - lp.upper[column])) {
                return false;
            }
        }
        for (int row = 0; row < lp.rows; row++) {
            int variable = lp.columns + row;
            if (!isNoGap(variable, lp.lower[variable] - activities[row])
                    || !isNoGap(variable, activities[row] - lp.upper[variable])) {
                return false;
            }
        }
        return true;
    }

    /** Whether each dual presses on a bound that is met. The values' cost is then the duals' objective. */
    boolean isDualFeasible() {
        boolean doubtful = !(worstComplementarity() <= TOLERANCE);
        for (int column = 0; doubtful && column < lp.columns; column++) {
            double reducedCost = reducedCosts[column];
            if (!isComplementary(column, values[column], reducedCost)
                    && !(Math.abs(reducedCost) <= TOLERANCE + ROUNDING * termSize(column))) {
                return false;
            }
        }
        for (int row = 0; row < lp.rows; row++) {
            if (!isComplementary(lp.columns + row, activities[row], duals[row])) {
                return false;
            }
        }
        return true;
    }

    // Columns are many, so these two clear them all at once, without a branch and without allowing for rounding.
    private double worstBoundGap() {
        double worst = 0;
        for (int column = 0; column < lp.columns; column++) {
            worst = Math.max(worst, Math.max(lp.lower[column] - values[column], values[column] - lp.upper[column]));
        }
        return worst;
    }

    private double worstComplementarity() {
        double worst = 0;
        for (int column = 0; column < lp.columns; column++) {
            double offLower = Math.min(reducedCosts[column], Math.abs(values[column] - lp.lower[column]));
            double offUpper = Math.min(-reducedCosts[column], Math.abs(lp.upper[column] - values[column]));
            worst = Math.max(worst, Math.max(offLower, offUpper));
        }
        return worst;
    }

    private boolean isComplementary(int variable, double value, double dual) {
        if (Math.abs(dual) <= TOLERANCE) {
            return !Double.isNaN(value);
        }
        double bound = dual > 0 ? lp.lower[variable] : lp.upper[variable];
        return Double.isFinite(dual) && isNoGap(variable, Math.abs(value - bound));
    }

    private boolean isNoGap(int variable, double gap) {
        return gap <= TOLERANCE || gap - ROUNDING * size(variable) <= TOLERANCE;
    }

    private double size(int variable) {
        if (variable < lp.columns) {
            return Math.abs(values[variable]);
        }
        SparseMatrix matrix = lp.byRow;
        int row = variable - lp.columns;
        double size = 0;
        for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
            size += Math.abs(matrix.values[entry] * values[matrix.indices[entry]]);
        }
        return size;
    }

    /** The sum of the sizes of the terms of a reduced cost. Few solutions need any, so they are found on demand. */
    private double termSize(int column) {
        if (!termSizesKnown) {
            termSizesKnown = true;
            SparseMatrix matrix = lp.byRow;
            for (int other = 0; other < lp.columns; other++) {
                termSizes[other] = Math.abs(lp.costs[other]);
            }
            for (int row = 0; row < lp.rows; row++) {
                for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
                    termSizes[matrix.indices[entry]] += Math.abs(matrix.values[entry] * duals[row]);
                }
            }
        }
        return termSizes[column];
    }
}
