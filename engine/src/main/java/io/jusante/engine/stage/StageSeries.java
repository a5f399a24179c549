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
        parameters = Arrays.copyOf(incoming, problem.lp().parameters().count());
    }

    /** Solves the next outcome exactly: no candidate cut is left violated. */
    public StageSolution solveNext() {
        solver.checkStop();
        int outcome = next++;
        problem.lp().parameters().fill(handover.inflows(outcome), outcomes.get(outcome), parameters);
        if (outcome == 0) {
            load();
        } else {
            moveBounds(outcome);
            cuts.queueLikely(outcome, solver.lp.values());
        }
        do {
            cuts.flush(solver.lp);
            LpStatus status = solver.lp.solve();
            if (status != LpStatus.OPTIMAL) {
                throw failure(outcome, status);
            }
        } while (cuts.queueViolated(outcome, solver.lp.values()));
        solver.countSolve(cuts.count());
        return new StageSolution(problem.lp(), solver.lp, handover, cuts, parameters, outcome);
    }

    private void load() {
        LinearProgram program = lp.at(parameters);
        Range future = problem.futureDollars();
        boolean needsCut = problem.cuts() != null && future.min() == Double.NEGATIVE_INFINITY;
        if (needsCut && solver.sheet.size() == 0) {
            future = Range.ZERO;
        }
        double unit = problem.lp().units().future();
        program.columnLower()[problem.lp().futureColumn()] = future.min() / unit;
        program.columnUpper()[problem.lp().futureColumn()] = future.max() / unit;
        solver.lp.load(program);
        if (start != null && start.columns().length == program.columns() && start.rows().length == program.rows()) {
            restore(start);
        }
        if (cuts.count() == 0 && solver.sheet.size() > 0) {
            cuts.queueSlot(solver.sheet.slot(solver.sheet.size() - 1), 0);
        }
    }

    private void restore(Basis basis) {
        for (int slot : basis.cutSlots()) {
            cuts.queueSlot(slot, 0);
        }
        cuts.flush(solver.lp);
        int[] rows = widen(basis.rows(), basis.rows().length + cuts.count());
        solver.lp.setBasis(widen(basis.columns(), basis.columns().length), rows);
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

    /** The places past the statuses are at their lower bound. */
    private static int[] widen(byte[] statuses, int length) {
        int[] wide = new int[length];
        Arrays.fill(wide, LpSolver.AT_LOWER);
        for (int index = 0; index < statuses.length; index++) {
            wide[index] = statuses[index];
        }
        return wide;
    }
}
