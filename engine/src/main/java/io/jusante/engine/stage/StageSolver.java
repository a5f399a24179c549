package io.jusante.engine.stage;

import io.jusante.engine.model.Noise;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.SolverCounters;
import io.jusante.policy.Basis;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One thread's solver and scratch space. */
public final class StageSolver implements AutoCloseable {
    final LpSolver lp;
    final CutSheet sheet = new CutSheet();
    final AddedRows rows;
    final BoundBatch bounds = new BoundBatch();

    private final BooleanSupplier stopRequested;
    private double[] scores = new double[0];
    private long solves;
    private long cutRows;

    public StageSolver(RetryLimits retries, BooleanSupplier stopRequested) {
        lp = new LpSolver(retries);
        rows = new AddedRows(lp);
        this.stopRequested = stopRequested;
    }

    /**
     * Begins a series of solves from one incoming state. What they give depends on these arguments alone. The series
     * ends when the next begins.
     *
     * @param start ignored if it does not fit the LP
     * @param occasion says, for an outcome, which solve it is in case it fails
     */
    public StageSeries begin(
            StageProblem problem,
            double[] incoming,
            List<Noise> outcomes,
            @Nullable Basis start,
            IntFunction<String> occasion) {
        return new StageSeries(this, problem, incoming, outcomes, start, occasion);
    }

    public SolverCounters counters() {
        return lp.counters();
    }

    public long solves() {
        return solves;
    }

    /** Cut rows in the LP, summed over solves. */
    public long cutRows() {
        return cutRows;
    }

    @Override
    public void close() {
        lp.close();
    }

    double[] scores() {
        if (scores.length < sheet.size()) {
            scores = new double[2 * sheet.size()];
        }
        return scores;
    }

    void checkStop() {
        if (stopRequested.getAsBoolean()) {
            throw new Stopped();
        }
    }

    void countSolve(int cutRowsInLp) {
        solves++;
        cutRows += cutRowsInLp;
    }
}
