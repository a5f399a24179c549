package io.jusante.engine.stage;

import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpStatus;
import io.jusante.engine.solver.Statuses;
import io.jusante.policy.Basis;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves of one stage from one incoming state, each starting where the one before ended. */
public final class StageSeries {
    private final StageSolver solver;
    private final StageRequest request;
    private final StageProblem problem;
    private final ParametricLp lp;
    private final StateTransition transition;
    private final CutScorer scorer;
    private final int placeOnSheet;
    private final LazyCuts cuts;
    private final LazyRows lazyRows;
    private final double[] parameters;
    private int next;
    private boolean loaded;

    StageSeries(
            StageSolver solver, StageRequest request, StateTransition transition, CutScorer scorer, int placeOnSheet) {
        this.solver = solver;
        this.request = request;
        this.transition = transition;
        this.scorer = scorer;
        this.placeOnSheet = placeOnSheet;
        problem = request.problem();
        lp = problem.lp().lp();
        cuts = new LazyCuts(problem, transition, scorer, solver.rows);
        lazyRows = new LazyRows(lp, solver.rows);
        parameters = Arrays.copyOf(request.incoming(), problem.lp().parameters().count());
    }

    public boolean hasNext() {
        return next < transition.outcomes();
    }

    /**
     * Solves the next outcome until no candidate cut is left violated, or the request's pivots are spent.
     * Hard limits that cannot hold are missed by as
     * little as possible, and the solution says so.
     */
    public StageSolution solveNext() {
        int outcome = turnToNext();
        LpStatus status = solve(outcome);
        return isSolution(status) ? solution(outcome, null) : solveElastic(outcome, status);
    }

    private int turnToNext() {
        solver.checkStop();
        int outcome = next++;
        problem.lp()
                .parameters()
                .fill(transition.inflows(outcome), request.outcomes().get(outcome), parameters);
        if (outcome == 0) {
            scorer.turnTo(placeOnSheet, problem, transition);
        }
        return outcome;
    }

    private LpStatus solve(int outcome) {
        if (loaded) {
            cuts.dropSlack(solver.lp.values());
            moveBounds(outcome);
            cuts.queueLikely(outcome, solver.lp.values());
        } else {
            load(outcome, request.start());
        }
        LpStatus status = solveWithViolated(outcome);
        if (status == LpStatus.UNSOLVED && cuts.count() > 0) {
            // Nearly parallel cuts can defeat every method. Added singly, few of them ever enter.
            cuts.addSingly();
            load(outcome, null);
            status = solveWithViolated(outcome);
        }
        loaded = isSolution(status);
        return status;
    }

    private StageSolution solveElastic(int outcome, LpStatus status) {
        Relaxation relaxation = Relaxation.find(solver.lp, problem.elastic().get(), parameters);
        if (relaxation == null) {
            throw failure(outcome, status);
        }
        List<Noise> alone = List.of(request.outcomes().get(outcome));
        StageSeries relaxed = solver.beginElastic(new StageRequest(
                problem.with(relaxation.lp()),
                request.incoming(),
                alone,
                null,
                StageRequest.EXACT,
                request.occasion()));
        if (relaxed.solve(relaxed.turnToNext()) != LpStatus.OPTIMAL) {
            relaxed.cuts.addSingly();
            if (relaxed.solve(0) != LpStatus.OPTIMAL) {
                throw failure(outcome, LpStatus.UNSOLVED);
            }
        }
        return relaxed.solution(0, relaxation);
    }

    private StageSolution solution(int outcome, @Nullable Relaxation relaxation) {
        solver.countSolve(cuts.count());
        return new StageSolution(problem.lp(), solver.lp, transition, cuts, lazyRows, parameters, outcome, relaxation);
    }

    private LpStatus solveWithViolated(int outcome) {
        long pivotsBefore = solver.counters().pivots();
        while (true) {
            solver.rows.flush();
            LpStatus status = solveLp(solver.counters().pivots() - pivotsBefore);
            if (status == LpStatus.DUAL_FEASIBLE) {
                cuts.scoreOwn(outcome, solver.lp.values());
            }
            if (status != LpStatus.OPTIMAL || !queueViolated(outcome)) {
                return status;
            }
        }
    }

    /** The elastic LP checks a verdict of infeasibility, and is itself the last resort. */
    private LpStatus solveLp(long pivotsSpent) {
        if (!problem.lp().hardLimits().isEmpty()) {
            return solver.lp.solve();
        }
        return solver.lp.solveWithin((int) Math.max(1, request.pivotLimit() - pivotsSpent));
    }

    private static boolean isSolution(LpStatus status) {
        return status == LpStatus.OPTIMAL || status == LpStatus.DUAL_FEASIBLE;
    }

    private boolean queueViolated(int outcome) {
        boolean anyCut = cuts.queueViolated(outcome, solver.lp.values());
        boolean anyRow = lazyRows.queueViolated(solver.lp.values());
        return anyCut || anyRow;
    }

    private void load(int outcome, @Nullable Basis basis) {
        LinearProgram program = lp.program();
        cuts.startOver();
        lazyRows.startOver();
        solver.rows.clear();
        solver.lp.load(program);
        boundFutureCost();
        moveBounds(outcome);
        if (basis != null
                && basis.columns().length == program.columns()
                && basis.rows().length >= lazyRows.size()
                && basis.rows().length <= program.rows() + lazyRows.size()) {
            restore(outcome, basis);
        }
        // This leaves at least one cut in the LP, if there is any, to bound a future cost that has no floor.
        cuts.queueLikelyAtStart(outcome);
    }

    private void boundFutureCost() {
        Range dollars = problem.futureDollars();
        double unit = problem.lp().units().future();
        solver.bounds.clear();
        solver.bounds.add(problem.lp().futureColumn(), dollars.min() / unit, dollars.max() / unit);
        solver.lp.changeColumnBounds(solver.bounds);
    }

    private void restore(int outcome, Basis basis) {
        for (int slot : basis.cutSlots()) {
            cuts.queueSlot(slot, outcome);
        }
        // The rows that the basis lacks are feasibility cuts made since.
        int knownRows = basis.rows().length - lazyRows.size();
        byte[] ownRows = Arrays.copyOf(basis.rows(), lp.program().rows());
        Arrays.fill(ownRows, knownRows, ownRows.length, Statuses.BASIC);
        for (int lazyRow = 0; lazyRow < lazyRows.size(); lazyRow++) {
            if (basis.rows()[knownRows + lazyRow] != Statuses.BASIC) {
                lazyRows.queue(lazyRow);
            }
        }
        solver.rows.flush();
        solver.lp.setBasis(basis.columns(), ownRows, ownRows.length);
    }

    private void moveBounds(int outcome) {
        BoundBatch bounds = solver.bounds;
        bounds.clear();
        lp.rowBounds(parameters, bounds);
        cuts.rowBounds(outcome, bounds);
        solver.lp.changeRowBounds(bounds);
        bounds.clear();
        lp.columnBounds(parameters, bounds);
        solver.lp.changeColumnBounds(bounds);
    }

    private SolveFailure failure(int outcome, LpStatus status) {
        return new SolveFailure(new SolveFailure.Location(
                problem.lp().stage(),
                problem.pool(),
                status == LpStatus.INFEASIBLE,
                request.occasion().apply(outcome),
                request.incoming(),
                request.outcomes().get(outcome)));
    }
}
