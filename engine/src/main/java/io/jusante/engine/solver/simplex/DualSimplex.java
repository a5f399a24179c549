package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/**
 * A bounded dual simplex method that keeps its basis, factors and weights while bounds move and rows come and go. It
 * must be told of each change to the LP. It gives a certified solution or none, and never a verdict of infeasibility.
 * For one thread at a time.
 */
public final class DualSimplex {
    /** What a solve has certified. */
    public enum Result {
        OPTIMAL,
        DUAL_FEASIBLE,
        NOTHING
    }

    // Statuses, numbered as in HiGHS. Any other means nonbasic, at whichever bound suits.
    public static final byte AT_LOWER = 0;
    public static final byte BASIC = 1;
    static final byte AT_UPPER = 2;
    static final byte WAS_BASIC = 4;

    static final double PRIMAL_TOLERANCE = 1e-7;
    private static final double DUAL_TOLERANCE = 1e-8;
    /** Larger residuals, though they might pass the certificate, are worth another round. */
    private static final double CLEAN_RESIDUAL = 1e-8;

    /** Beside a cost or an entry of this size, rounding would hide any error from the certificate. */
    private static final double HUGE = 1e15;

    private static final int MOST_ROUNDS = 8;
    /** After these rounds, what is left may be mere rounding, and the certificate alone decides. */
    private static final int STRICT_ROUNDS = 3;

    private final WorkingLp lp;
    private final Columns matrix;
    private final BasicSolution solution;
    private final SteepestEdge pricing;
    private final Pivoting pivoting;
    private final Certificate certificate;
    private double[] duals = new double[0];
    private boolean factorised;
    /** Whether the values and reduced costs belong to the statuses. */
    private boolean started;

    public DualSimplex(WorkingLp lp) {
        this.lp = lp;
        matrix = new Columns(lp);
        solution = new BasicSolution(lp, matrix);
        pricing = new SteepestEdge(lp);
        pivoting = new Pivoting(lp, matrix, solution, pricing);
        certificate = new Certificate(lp);
    }

    /** Forgets everything, and starts with all rows basic. */
    public void loaded() {
        matrix.load();
        solution.reserve();
        Arrays.fill(solution.statuses, 0, lp.columns, AT_LOWER);
        Arrays.fill(solution.statuses, lp.columns, lp.variables(), BASIC);
        statusesChanged();
    }

    public void rowsAdded(int first) {
        matrix.rowsAdded(first);
        solution.reserve();
        for (int row = first; row < lp.rows; row++) {
            solution.enter(lp.columns + row);
            solution.values[lp.columns + row] = lp.byRow.dot(row, solution.values);
            solution.residuals[row] = 0;
            pricing.rowAdded(row);
        }
        factorised = false;
    }

    /** Takes each of the former rows' new index, or -1. */
    public void rowsDeleted(int[] newPlaces, int formerRows) {
        boolean anyOwn = false;
        for (int row = 0; row < formerRows; row++) {
            if (newPlaces[row] < 0) {
                anyOwn |= row < matrix.ownRows;
                started &= solution.statuses[lp.columns + row] == BASIC;
            } else if (newPlaces[row] != row) {
                solution.moveRow(row, newPlaces[row]);
                pricing.moveRow(row, newPlaces[row]);
            }
        }
        if (anyOwn) {
            matrix.load();
        } else {
            matrix.rowsDeleted();
        }
        factorised = false;
    }

    public void boundsChanged(int variable) {
        if (started && solution.statuses[variable] != BASIC) {
            solution.place(variable, DUAL_TOLERANCE);
        }
    }

    /** By variable. After writing to it, call {@link #statusesChanged}; it need not hold a proper basis. */
    public byte[] statuses() {
        return solution.statuses;
    }

    public void statusesChanged() {
        factorised = false;
        started = false;
        pricing.reset();
        for (int row = matrix.ownRows; row < lp.rows; row++) {
            pricing.rowAdded(row);
        }
    }

    /** Stops after this many pivots if it can certify a bound there, and else goes on. */
    public Result solve(int pivots) {
        if (!(lp.largestNumber < HUGE)) {
            return Result.NOTHING;
        }
        // Without cost perturbation the method may cycle. A count, unlike a clock, stops it at the same place anywhere.
        long patience = pivoting.pivots() + 1000 + 4L * lp.variables();
        long limit = Math.min(pivoting.pivots() + pivots, patience);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean strict = round < STRICT_ROUNDS;
            double tolerance = strict ? DUAL_TOLERANCE : Certificate.TOLERANCE / 2;
            prepare();
            Pivoting.End end = pivoting.run(limit);
            if (pivoting.pivots() >= patience) {
                break;
            }
            if (end == Pivoting.End.STUCK) {
                // Drift, or a provisional bound, may be all that stands in the way.
                if (!solution.moveProvisionalBounds(tolerance)) {
                    if (round > 0) {
                        break;
                    }
                    statusesChanged();
                }
                factorised = false;
                continue;
            }
            pivoting.computeReducedCosts();
            boolean moved = solution.restoreDualFeasibility(tolerance);
            if (end == Pivoting.End.AT_LIMIT && solution.hasProvisionalBounds()) {
                limit = patience;
            } else if (!moved && !solution.moveProvisionalBounds(tolerance)) {
                if (certify(end, strict)) {
                    return end == Pivoting.End.AT_LIMIT ? Result.DUAL_FEASIBLE : Result.OPTIMAL;
                }
                factorised = false;
            }
        }
        statusesChanged();
        return Result.NOTHING;
    }

    /** By column, and longer than needed. */
    public double[] values() {
        return solution.values;
    }

    /** By row, and maybe longer than needed. */
    public double[] duals() {
        return duals;
    }

    /** Over all solves. */
    public long pivots() {
        return pivoting.pivots();
    }

    private void prepare() {
        if (!factorised) {
            started &= pivoting.factorise();
            factorised = true;
        }
        if (!started) {
            pivoting.computeReducedCosts();
            solution.placeAll(DUAL_TOLERANCE);
            started = true;
        }
    }

    /** Also leaves the true residuals for the next run of pivots to make up for, so that errors never pile up. */
    private boolean certify(Pivoting.End end, boolean strict) {
        if (duals.length < lp.rows) {
            duals = new double[2 * lp.rows];
        }
        System.arraycopy(solution.reducedCosts, lp.columns, duals, 0, lp.rows);
        certificate.of(solution.values, duals);
        boolean clean = true;
        for (int row = 0; row < lp.rows; row++) {
            double activity = solution.values[lp.columns + row];
            solution.residuals[row] = certificate.activities[row] - activity;
            clean &= Math.abs(solution.residuals[row]) <= CLEAN_RESIDUAL + 1e-13 * Math.abs(activity);
        }
        return (clean || !strict)
                && (end == Pivoting.End.AT_LIMIT ? certificate.isDualFeasible() : certificate.isOptimal());
    }
}
