package io.jusante.engine.stage;

import io.jusante.engine.formulation.ParametricLp;
import io.jusante.engine.model.Range;
import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpStatus;
import io.jusante.engine.solver.Statuses;
import io.jusante.policy.Basis;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Solves of one stage from one incoming state, each starting where the one before ended. */
public final class StageSeries {
    private final StageSolver solver;
    private final StageRequest request;
    private final StageProblem problem;
    private final ParametricLp lp;
    private final Handover handover;
    private final int placeOnSheet;
    private final LazyCuts cuts;
    private final LazyRows lazyRows;
    private final double[] parameters;
    private int next;

    StageSeries(StageSolver solver, StageRequest request, Handover handover, int placeOnSheet) {
        this.solver = solver;
        this.request = request;
        this.handover = handover;
        this.placeOnSheet = placeOnSheet;
        problem = request.problem();
        lp = problem.lp().lp();
        cuts = new LazyCuts(problem, handover, solver.sheet, solver.rows);
        lazyRows = new LazyRows(lp, solver.rows);
        parameters = Arrays.copyOf(request.incoming(), problem.lp().parameters().count());
    }

    public boolean hasNext() {
        return next < handover.outcomes();
    }

    /** Solves the next outcome exactly: no candidate cut is left violated. */
    public StageSolution solveNext() {
        solver.checkStop();
        int outcome = next++;
        problem.lp()
                .parameters()
                .fill(handover.inflows(outcome), request.outcomes().get(outcome), parameters);
        if (outcome == 0) {
            solver.sheet.turnTo(placeOnSheet, problem, handover);
            load(outcome, request.start());
        } else {
            cuts.dropSlack(solver.lp.values());
            moveBounds(outcome);
            cuts.queueLikely(outcome, solver.lp.values());
        }
        LpStatus status = solveWithViolated(outcome);
        if (status != LpStatus.OPTIMAL && cuts.count() > 0) {
            // Nearly parallel cuts can defeat every method. Added singly, few of them ever enter.
            cuts.startOverGently();
            lazyRows.startOver();
            load(outcome, null);
            status = solveWithViolated(outcome);
        }
        if (status != LpStatus.OPTIMAL) {
            throw failure(outcome, status);
        }
        solver.countSolve(cuts.count());
        return new StageSolution(problem.lp(), solver.lp, handover, cuts, lazyRows, parameters, outcome);
    }

    private LpStatus solveWithViolated(int outcome) {
        LpStatus status;
        do {
            solver.rows.flush();
            status = solver.lp.solve();
        } while (status == LpStatus.OPTIMAL && queueViolated(outcome));
        return status;
    }

    private boolean queueViolated(int outcome) {
        boolean anyCut = cuts.queueViolated(outcome, solver.lp.values());
        boolean anyRow = lazyRows.queueViolated(solver.lp.values());
        return anyCut || anyRow;
    }

    private void load(int outcome, @Nullable Basis basis) {
        LinearProgram program = lp.program();
        solver.rows.clear();
        solver.lp.load(program);
        boundFutureCost();
        moveBounds(outcome);
        if (basis != null
                && basis.columns().length == program.columns()
                && basis.rows().length == program.rows() + lazyRows.size()) {
            restore(outcome, basis);
        }
        // This leaves at least one cut in the LP, if there is any, to bound a future cost that has no floor.
        cuts.queueLikely(outcome, solver.lp.values());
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
        int ownRows = lp.program().rows();
        for (int lazyRow = 0; lazyRow < lazyRows.size(); lazyRow++) {
            if (basis.rows()[ownRows + lazyRow] != Statuses.BASIC) {
                lazyRows.queue(lazyRow);
            }
        }
        solver.rows.flush();
        solver.lp.setBasis(basis.columns(), basis.rows(), ownRows);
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
        return new SolveFailure(new SolveFailure.Scene(
                problem.lp().stage(),
                status == LpStatus.INFEASIBLE,
                request.occasion().apply(outcome),
                request.incoming(),
                request.outcomes().get(outcome)));
    }
}
