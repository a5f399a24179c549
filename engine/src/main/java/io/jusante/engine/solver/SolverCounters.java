package io.jusante.engine.solver;

/** Running totals of one solver's work. */
public final class SolverCounters {
    long runs;
    long pivots;
    long retries;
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

    /** Time inside HiGHS. */
    public long nanos() {
        return nanos;
    }
}
