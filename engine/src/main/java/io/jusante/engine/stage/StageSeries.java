package io.jusante.engine.stage;

import io.jusante.engine.formulation.ParametricLp;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.solver.BoundBatch;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.LpStatus;
import io.jusante.policy.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Solves of one stage from one incoming state, each starting where the one before ended. */
public final class StageSeries {
    private final StageSolver solver;
    private final StageProblem problem;
    private final ParametricLp lp;
    private final List<Noise> outcomes;
    private final @Nullable Basis start;
    private final IntFunction<String> occasion;
    private final Handover handover;
    private final LazyCuts cuts;
    private final LazyRows lazyRows;
    private final double[] parameters;
    private int next;

    StageSeries(
            StageSolver solver,
            StageProblem problem,
            double[] incoming,
            List<Noise> outcomes,
            @Nullable Basis start,
            IntFunction<String> occasion) {
        this.solver = solver;
        this.problem = problem;
        this.outcomes = outcomes;
        this.start = start;
        this.occasion = occasion;
        lp = problem.lp().lp();
        handover = new Handover(problem, incoming, outcomes);
        solver.sheet.fill(problem, handover);
        cuts = new LazyCuts(problem, handover, solver.sheet, solver.rows, solver.scores());
        lazyRows = new LazyRows(lp, solver.rows);
        parameters = Arrays.copyOf(incoming, problem.lp().parameters().count());
    }

    /** Solves the next outcome exactly: no candidate cut is left violated. */
    public StageSolution solveNext() {
        solver.checkStop();
        int outcome = next++;
        problem.lp().parameters().fill(handover.inflows(outcome), outcomes.get(outcome), parameters);
        if (outcome == 0) {
            load(outcome, start);
        } else {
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
        LinearProgram program = lp.at(parameters);
        Range future = problem.futureDollars();
        boolean needsCut = problem.cuts() != null && future.min() == Double.NEGATIVE_INFINITY;
        if (needsCut && solver.sheet.size() == 0) {
            future = Range.ZERO;
        }
        double unit = problem.lp().units().future();
        program.columnLower()[problem.lp().futureColumn()] = future.min() / unit;
        program.columnUpper()[problem.lp().futureColumn()] = future.max() / unit;
        solver.rows.discard();
        solver.lp.load(program);
        if (basis != null
                && basis.columns().length == program.columns()
                && basis.rows().length == program.rows() + lazyRows.size()) {
            restore(outcome, basis);
        }
        // This leaves at least one cut in the LP, if there is any, to bound a future cost that has no floor.
        cuts.queueLikely(outcome, solver.lp.values());
    }

    private void restore(int outcome, Basis basis) {
        for (int slot : basis.cutSlots()) {
            cuts.queueSlot(slot, outcome);
        }
        int ownRows = lp.program().rows();
        for (int lazyRow = 0; lazyRow < lazyRows.size(); lazyRow++) {
            if (basis.rows()[ownRows + lazyRow] != LpSolver.BASIC) {
                lazyRows.queue(lazyRow);
            }
        }
        solver.rows.flush();
        int columns = basis.columns().length;
        solver.lp.setBasis(widen(basis.columns(), columns, columns), widen(basis.rows(), ownRows, solver.lp.rows()));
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
                occasion.apply(outcome),
                handover.incoming(),
                outcomes.get(outcome)));
    }

    /** The first statuses, followed by places at their lower bound. */
    private static int[] widen(byte[] statuses, int count, int length) {
        int[] wide = new int[length];
        Arrays.fill(wide, LpSolver.AT_LOWER);
        for (int index = 0; index < count; index++) {
            wide[index] = statuses[index];
        }
        return wide;
    }
}
