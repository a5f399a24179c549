package io.jusante.engine.stage;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.SolverCounters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/** One thread's solver and scratch space. */
public final class StageSolver implements AutoCloseable {
    /** Beginning more series together than this saves next to nothing more. */
    public static final int BEST_BUNDLE = 8;

    final LpSolver lp;
    private final CutScorer scorer = new CutScorer();
    private final CutScorer elasticScorer = new CutScorer();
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
        return begin(requests, scorer);
    }

    /** Takes the series of any requests, those with the same candidate cuts together. Results are in request order. */
    public <T> List<T> map(List<StageRequest> requests, BiFunction<StageSeries, Integer, T> take) {
        Map<CandidateCuts, List<Integer>> placesByCuts = new LinkedHashMap<>();
        for (int place = 0; place < requests.size(); place++) {
            placesByCuts
                    .computeIfAbsent(requests.get(place).problem().cuts(), _ -> new ArrayList<>())
                    .add(place);
        }
        Map<Integer, T> results = new TreeMap<>();
        for (List<Integer> places : placesByCuts.values()) {
            List<StageSeries> series = begin(places.stream().map(requests::get).toList());
            for (int member = 0; member < places.size(); member++) {
                results.put(places.get(member), take.apply(series.get(member), places.get(member)));
            }
        }
        return List.copyOf(results.values());
    }

    /** For an elastic LP, in the middle of another series, whose scorer must stay as it is. */
    StageSeries beginElastic(StageRequest request) {
        return begin(List.of(request), elasticScorer).getFirst();
    }

    private List<StageSeries> begin(List<StageRequest> requests, CutScorer scorer) {
        StageProblem problem = requests.getFirst().problem();
        List<StateTransition> transitions = new ArrayList<>(requests.size());
        List<StageSeries> series = new ArrayList<>(requests.size());
        for (StageRequest request : requests) {
            if (!request.problem().cuts().equals(problem.cuts())) {
                throw new IllegalArgumentException(
                        "requests that are begun together must have the same candidate cuts");
            }
            transitions.add(new StateTransition(request.problem(), request.incoming(), request.outcomes()));
            series.add(new StageSeries(this, request, transitions.getLast(), scorer, series.size()));
        }
        scorer.fold(problem, transitions);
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
