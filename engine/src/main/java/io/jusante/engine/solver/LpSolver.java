package io.jusante.engine.solver;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.simplex.DualSimplex;
import io.jusante.engine.solver.simplex.WorkingLp;
import org.jspecify.annotations.Nullable;

/**
 * Solves an LP again and again as its bounds change and rows are added. The dual simplex goes first, and HiGHS takes
 * whatever it cannot certify. For one thread at a time.
 *
 * <p>What it gives depends only on the calls since {@link #load}, never on earlier LPs.
 */
public final class LpSolver implements AutoCloseable {
    /** HiGHS takes a matrix entry of this size or less for zero. */
    public static final double SMALLEST_ENTRY = 1e-9;
    /** A row or bound may be violated by this much. */
    public static final double FEASIBILITY_TOLERANCE = 1e-7;

    /** The simplex eliminates its nucleus in a dense table, which more rows could make too large. */
    static final int MOST_SIMPLEX_ROWS = 8000;

    private final RetryLimits limits;
    private final SolverCounters counters = new SolverCounters();
    private final Statuses statuses = new Statuses();
    private final WorkingLp lp = new WorkingLp();
    private final DualSimplex simplex = new DualSimplex(lp);
    private @Nullable HighsSolver highs;
    private boolean highsOnly;
    private double[] values = new double[0];
    private double[] duals = new double[0];

    public LpSolver(RetryLimits limits) {
        this.limits = limits;
    }

    public void load(LinearProgram program) {
        long start = System.nanoTime();
        highsOnly = limits.highsOnly() || program.rows() > MOST_SIMPLEX_ROWS;
        lp.reset(program.costs(), program.columnLower(), program.columnUpper());
        lp.addRows(
                program.rows(),
                program.rowLower(),
                program.rowUpper(),
                program.rowStarts(),
                program.entryColumns(),
                program.entryValues());
        if (highsOnly) {
            highs().load();
        } else {
            simplex.loaded();
        }
        counters.nanos += System.nanoTime() - start;
    }

    public void addRows(RowBatch batch) {
        if (batch.count > 0) {
            long start = System.nanoTime();
            lp.addRows(batch.count, batch.lower, batch.upper, batch.starts, batch.columns, batch.values);
            if (highsOnly) {
                highs().instance().addRows(batch);
            } else {
                simplex.rowsAdded(lp.rows() - batch.count);
            }
            counters.nanos += System.nanoTime() - start;
        }
    }

    /** Deletes the first {@code count} of these rows, which ascend. If all of them are basic, the basis holds. */
    public void deleteRows(int[] doomed, int count) {
        if (count > 0) {
            long start = System.nanoTime();
            int[] newPlaces = lp.deleteRows(doomed, count);
            if (highsOnly) {
                highs().instance().deleteRows(doomed, count);
            } else {
                simplex.rowsDeleted(newPlaces, lp.rows() + count);
            }
            counters.nanos += System.nanoTime() - start;
        }
    }

    public void changeRowBounds(BoundBatch bounds) {
        if (bounds.count > 0) {
            long start = System.nanoTime();
            changeBounds(bounds, lp.columns());
            if (highsOnly) {
                highs().instance().changeRowBounds(bounds);
            }
            counters.nanos += System.nanoTime() - start;
        }
    }

    public void changeColumnBounds(BoundBatch bounds) {
        if (bounds.count > 0) {
            long start = System.nanoTime();
            changeBounds(bounds, 0);
            if (highsOnly) {
                highs().instance().changeColumnBounds(bounds);
            }
            counters.nanos += System.nanoTime() - start;
        }
    }

    /** The rows after the first {@code givenRows} are taken to be at their lower bound. */
    public void setBasis(byte[] columnStatuses, byte[] rowStatuses, int givenRows) {
        long start = System.nanoTime();
        statuses.resize(lp.columns(), lp.rows());
        statuses.set(columnStatuses, rowStatuses, givenRows);
        if (highsOnly) {
            highs().setBasis(statuses);
        } else {
            startSimplexFromStatuses();
        }
        counters.nanos += System.nanoTime() - start;
    }

    /** The basis of the last solution, good until the next call. */
    public Statuses basis() {
        statuses.resize(lp.columns(), lp.rows());
        if (highsOnly) {
            highs().instance().readBasis(statuses.columns, statuses.rows);
        } else {
            statuses.copyFrom(simplex.statuses());
        }
        return statuses;
    }

    /** Solves from the last basis and, unless that ends optimal, climbs the retry ladder. */
    public LpStatus solve() {
        return solve(Integer.MAX_VALUE, false);
    }

    /**
     * Like {@link #solve}, but may stop after this many pivots with {@link LpStatus#DUAL_FEASIBLE}. The duals are then
     * feasible, and the values are their basic solution: out of bounds, but with a cost that is a lower bound. The next
     * solve goes on from there. Where no bound can be certified, and whenever HiGHS solves, the limit is ignored.
     *
     * <p>A first verdict of infeasibility stands, with no retries: the caller must check it.
     */
    public LpStatus solveWithin(int pivots) {
        return solve(pivots, true);
    }

    private LpStatus solve(int pivots, boolean trustInfeasible) {
        long start = System.nanoTime();
        LpStatus status =
                highsOnly ? solveWithHighs(Method.HOT, trustInfeasible) : solveWithSimplex(pivots, trustInfeasible);
        counters.nanos += System.nanoTime() - start;
        return status;
    }

    /** Solves an LP that is large or has no useful basis, which HiGHS's presolve and scaling pay for. */
    public LpStatus solveFromScratch() {
        long start = System.nanoTime();
        LpStatus status = highsOnly ? solveWithHighs(Method.PRESOLVED, false) : handOver(Method.PRESOLVED, false);
        counters.nanos += System.nanoTime() - start;
        return status;
    }

    /** The columns' values in the last solution. The array is reused, may be longer than needed, and is only to read. */
    public double[] values() {
        return values;
    }

    /** The rows' duals in the last solution, as change in cost per unit of bound. Reused like {@link #values}. */
    public double[] duals() {
        return duals;
    }

    public int rows() {
        return lp.rows();
    }

    public SolverCounters counters() {
        return counters;
    }

    @Override
    public void close() {
        if (highs != null) {
            highs.close();
        }
    }

    private void changeBounds(BoundBatch bounds, int firstVariable) {
        for (int change = 0; change < bounds.count; change++) {
            int variable = firstVariable + bounds.indices[change];
            lp.setBounds(variable, bounds.lower[change], bounds.upper[change]);
            if (!highsOnly) {
                simplex.boundsChanged(variable);
            }
        }
    }

    private LpStatus solveWithSimplex(int pivots, boolean trustInfeasible) {
        long before = simplex.pivots();
        DualSimplex.Result result = simplex.solve(pivots);
        counters.runs++;
        counters.pivots += simplex.pivots() - before;
        if (result == DualSimplex.Result.NOTHING) {
            counters.handovers++;
            return handOver(Method.HOT, trustInfeasible);
        }
        // The simplex moves its own values as soon as a bound changes.
        if (values.length < lp.columns()) {
            values = new double[lp.columns()];
        }
        System.arraycopy(simplex.values(), 0, values, 0, lp.columns());
        duals = simplex.duals();
        return result == DualSimplex.Result.OPTIMAL ? LpStatus.OPTIMAL : LpStatus.DUAL_FEASIBLE;
    }

    /** Gives HiGHS the LP with the simplex's basis, and the simplex the basis that HiGHS ends with. */
    private LpStatus handOver(Method first, boolean trustInfeasible) {
        highs().load();
        highs().setBasis(basis());
        LpStatus status = solveWithHighs(first, trustInfeasible);
        if (status == LpStatus.OPTIMAL) {
            highs().instance().readBasis(statuses.columns, statuses.rows);
            startSimplexFromStatuses();
        }
        return status;
    }

    private LpStatus solveWithHighs(Method first, boolean trustInfeasible) {
        LpStatus status = highs().solve(first, trustInfeasible);
        if (status == LpStatus.OPTIMAL) {
            values = highs().values();
            duals = highs().duals();
        }
        return status;
    }

    private void startSimplexFromStatuses() {
        statuses.copyTo(simplex.statuses());
        simplex.statusesChanged();
    }

    private HighsSolver highs() {
        if (highs == null) {
            highs = new HighsSolver(lp, limits, counters);
        }
        return highs;
    }
}
