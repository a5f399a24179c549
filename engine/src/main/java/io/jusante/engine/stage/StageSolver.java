package io.jusante.engine.stage;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.SolverCounters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One thread's solver and scratch space. */
public final class StageSolver implements AutoCloseable {
    /** Beginning more series together than this saves next to nothing more. */
    public static final int BEST_BUNDLE = 8;

    final LpSolver lp;
    private final CutSheet sheet = new CutSheet();
    private final CutSheet elasticSheet = new CutSheet();
    final AddedRows rows;
    final BoundBatch bounds = new BoundBatch();

    private final BooleanSupplier stopRequested;

    private long solves;
    private long cutRows;

    public StageSolver(RetryLimits retries, BooleanSupplier stopRequested) {
        lp = new LpSolver(retries);
        rows = new AddedRows(lp);
        this.stopRequested = stopRequested;
    }

    /**
     * Gives a series for each request. The requests must have the same candidate cuts, and the series must be taken one
     * after another, before the next are begun.
     */
    public List<StageSeries> begin(List<StageRequest> requests) {
        return begin(requests, sheet);
    }

    /** For an elastic LP, in the middle of another series, whose sheet must stay as it is. */
    StageSeries beginElastic(StageRequest request) {
        return begin(List.of(request), elasticSheet).getFirst();
    }

    private List<StageSeries> begin(List<StageRequest> requests, CutSheet sheet) {
        StageProblem problem = requests.getFirst().problem();
        List<Handover> handovers = new ArrayList<>(requests.size());
        List<StageSeries> series = new ArrayList<>(requests.size());
        for (StageRequest request : requests) {
            if (!request.problem().cuts().equals(problem.cuts())) {
                throw new IllegalArgumentException(
                        "requests that are begun together must have the same candidate cuts");
            }
            handovers.add(new Handover(request.problem(), request.incoming(), request.outcomes()));
            series.add(new StageSeries(this, request, handovers.getLast(), sheet, series.size()));
        }
        sheet.fold(problem, handovers);
        return series;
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
