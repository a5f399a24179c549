package io.jusante.engine.solver;

/** Running totals of one solver's work. */
public final class SolverCounters {
    long runs;
    long pivots;
    long retries;
    long handovers;
    long nanos;

    public long runs() {
        return runs;
    }

    public long pivots() {
        return pivots;
    }

    public long retries() {
        return retries;
    }

    /** Runs that the dual simplex left to HiGHS. */
    public long handovers() {
        return handovers;
    }

    /** Time inside the solver. */
    public long nanos() {
        return nanos;
    }
}
