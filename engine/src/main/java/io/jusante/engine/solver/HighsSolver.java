package io.jusante.engine.solver;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.simplex.Certificate;
import io.jusante.engine.solver.simplex.WorkingLp;
import java.util.List;

/** Solves with HiGHS, and climbs the retry ladder until an optimum passes the certificate. One thread at a time. */
final class HighsSolver implements AutoCloseable {
    private static final List<Method> LADDER =
            List.of(Method.COLD, Method.SCALED, Method.PRESOLVED, Method.PRIMAL, Method.INTERIOR_POINT);

    private final WorkingLp lp;
    private final RetryLimits limits;
    private final SolverCounters counters;
    private final Certificate certificate;
    private Highs highs = newInstance();
    private boolean climbed;
    private int pivotLimit;
    private double[] values = new double[0];
    private double[] duals = new double[0];

    HighsSolver(WorkingLp lp, RetryLimits limits, SolverCounters counters) {
        this.lp = lp;
        this.limits = limits;
        this.counters = counters;
        certificate = new Certificate(lp);
    }

    /** Passes the LP as it stands. */
    void load() {
        if (climbed) {
            // The sturdier methods leave traces in an instance that a new LP does not wipe.
            highs.close();
            highs = newInstance();
            climbed = false;
            pivotLimit = 0;
        }
        limitPivots();
        highs.pass(lp);
    }

    /** To be told of each change to the LP since {@link #load}. */
    Highs instance() {
        return highs;
    }

    void setBasis(Statuses statuses) {
        if (!highs.setBasis(statuses.columns, statuses.rows)) {
            highs.forgetBasis();
        }
    }

    LpStatus solve(Method first, boolean trustInfeasible) {
        LpStatus status = run(first);
        return status == LpStatus.OPTIMAL || (trustInfeasible && status == LpStatus.INFEASIBLE) ? status : climb();
    }

    double[] values() {
        return values;
    }

    double[] duals() {
        return duals;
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
        if (values.length < lp.columns() || duals.length < lp.rows()) {
            values = new double[lp.columns()];
            duals = new double[2 * lp.rows()];
        }
        highs.readSolution(values, duals);
        return certificate.of(values, duals).isOptimal();
    }

    /** Without cost perturbation the simplex may cycle. A count, unlike a clock, stops it at the same place anywhere. */
    private void limitPivots() {
        int limit = Math.clamp(16L * Integer.highestOneBit(lp.variables()), 16_384, Integer.MAX_VALUE);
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
