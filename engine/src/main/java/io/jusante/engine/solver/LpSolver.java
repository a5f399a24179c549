package io.jusante.engine.solver;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.simplex.Certificate;
import io.jusante.engine.solver.simplex.WorkingLp;
import java.util.List;

/**
 * Solves an LP again and again as its bounds change and rows are added. For one thread at a time.
 *
 * <p>What it gives depends only on the calls since {@link #load}, never on earlier LPs.
 */
public final class LpSolver implements AutoCloseable {
    /** HiGHS takes a matrix entry of this size or less for zero. */
    public static final double SMALLEST_ENTRY = 1e-9;
    /** HiGHS lets a row or bound be violated by this much. */
    public static final double FEASIBILITY_TOLERANCE = 1e-7;

    private static final List<Method> LADDER =
            List.of(Method.COLD, Method.SCALED, Method.PRESOLVED, Method.PRIMAL, Method.INTERIOR_POINT);

    private final RetryLimits limits;
    private final SolverCounters counters = new SolverCounters();
    private final Statuses statuses = new Statuses();
    private final WorkingLp lp = new WorkingLp();
    private final Certificate certificate = new Certificate(lp);
    private Highs highs = newInstance();
    private boolean climbed;
    private int pivotLimit;
    private int columns;
    private int rows;
    private double[] values = new double[0];
    private double[] duals = new double[0];

    public LpSolver(RetryLimits limits) {
        this.limits = limits;
    }

    public void load(LinearProgram program) {
        long start = System.nanoTime();
        if (climbed) {
            // The sturdier methods leave traces in an instance that a new LP does not wipe.
            highs.close();
            highs = newInstance();
            climbed = false;
            pivotLimit = 0;
        }
        columns = program.columns();
        rows = program.rows();
        limitPivots();
        lp.reset(program.costs(), program.columnLower(), program.columnUpper());
        lp.addRows(
                rows,
                program.rowLower(),
                program.rowUpper(),
                program.rowStarts(),
                program.entryColumns(),
                program.entryValues());
        highs.pass(program);
        counters.nanos += System.nanoTime() - start;
    }

    public void addRows(RowBatch batch) {
        if (batch.count > 0) {
            long start = System.nanoTime();
            lp.addRows(batch.count, batch.lower, batch.upper, batch.starts, batch.columns, batch.values);
            highs.addRows(batch);
            rows += batch.count;
            counters.nanos += System.nanoTime() - start;
        }
    }

    /** Deletes the first {@code count} of these rows, which ascend. If all of them are basic, the basis holds. */
    public void deleteRows(int[] doomed, int count) {
        if (count > 0) {
            long start = System.nanoTime();
            lp.deleteRows(doomed, count);
            highs.deleteRows(doomed, count);
            rows -= count;
            counters.nanos += System.nanoTime() - start;
        }
    }

    public void changeRowBounds(BoundBatch bounds) {
        if (bounds.count > 0) {
            long start = System.nanoTime();
            bounds.applyTo(lp, columns);
            highs.changeRowBounds(bounds);
            counters.nanos += System.nanoTime() - start;
        }
    }

    public void changeColumnBounds(BoundBatch bounds) {
        if (bounds.count > 0) {
            long start = System.nanoTime();
            bounds.applyTo(lp, 0);
            highs.changeColumnBounds(bounds);
            counters.nanos += System.nanoTime() - start;
        }
    }

    /** The rows after the first {@code givenRows} are taken to be at their lower bound. */
    public void setBasis(byte[] columnStatuses, byte[] rowStatuses, int givenRows) {
        statuses.resize(columns, rows);
        statuses.set(columnStatuses, rowStatuses, givenRows);
        long start = System.nanoTime();
        if (!highs.setBasis(statuses.columns, statuses.rows)) {
            highs.forgetBasis();
        }
        counters.nanos += System.nanoTime() - start;
    }

    /** The basis at the last optimum, good until the next call. */
    public Statuses basis() {
        statuses.resize(columns, rows);
        highs.readBasis(statuses.columns, statuses.rows);
        return statuses;
    }

    /** Solves from the last basis and, unless that ends optimal, climbs the retry ladder. */
    public LpStatus solve() {
        return solve(Method.HOT);
    }

    /** Solves an LP that is large or has no useful basis, which presolve and scaling pay for. */
    public LpStatus solveFromScratch() {
        return solve(Method.PRESOLVED);
    }

    private LpStatus solve(Method first) {
        long start = System.nanoTime();
        LpStatus status = run(first) == LpStatus.OPTIMAL ? LpStatus.OPTIMAL : climb();
        counters.nanos += System.nanoTime() - start;
        return status;
    }

    /** The columns' values at the last optimum. The array is reused, and may be longer than needed. */
    public double[] values() {
        return values;
    }

    /** The rows' duals at the last optimum, as change in cost per unit of bound. Reused like {@link #values}. */
    public double[] duals() {
        return duals;
    }

    public int rows() {
        return rows;
    }

    public SolverCounters counters() {
        return counters;
    }

    @Override
    public void close() {
        highs.close();
    }

    private LpStatus climb() {
        long start = System.nanoTime();
        boolean infeasible = false;
        LpStatus status = LpStatus.UNSOLVED;
        for (Method method : LADDER.subList(0, Math.min(LADDER.size(), limits.maxAttempts()))) {
            counters.retries++;
            status = run(method);
            // Presolve can misjudge a badly scaled LP, so its verdict alone does not count.
            infeasible |= status == LpStatus.INFEASIBLE && method != Method.PRESOLVED;
            if (status == LpStatus.OPTIMAL || (System.nanoTime() - start) / 1e9 > limits.budgetSeconds()) {
                break;
            }
        }
        if (status == LpStatus.OPTIMAL) {
            return status;
        }
        return infeasible ? LpStatus.INFEASIBLE : LpStatus.UNSOLVED;
    }

    private LpStatus run(Method method) {
        if (method != Method.HOT) {
            climbed = true;
            highs.forgetBasis();
            method.configure(highs);
        }
        LpStatus status = highs.run();
        counters.runs++;
        counters.pivots += highs.pivots();
        if (method != Method.HOT) {
            Method.HOT.configure(highs);
        }
        return status == LpStatus.OPTIMAL && !readCertifiedSolution() ? LpStatus.UNSOLVED : status;
    }

    /** From a basis, HiGHS may call a solution optimal that breaks a row. */
    private boolean readCertifiedSolution() {
        if (values.length < columns || duals.length < rows) {
            values = new double[columns];
            duals = new double[2 * rows];
        }
        highs.readSolution(values, duals);
        return certificate.of(values, duals).isOptimal();
    }

    /** Without cost perturbation the simplex may cycle. A count, unlike a clock, stops it at the same place anywhere. */
    private void limitPivots() {
        int limit = Math.clamp(16L * Integer.highestOneBit(rows + columns), 16_384, Integer.MAX_VALUE);
        if (limit != pivotLimit) {
            pivotLimit = limit;
            highs.setOption("simplex_iteration_limit", Integer.toString(limit));
        }
    }

    private static Highs newInstance() {
        Highs instance = new Highs();
        Method.HOT.configure(instance);
        return instance;
    }
}
