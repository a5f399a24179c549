package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.Statuses;
import io.jusante.policy.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A view of a stage's optimum, good until its thread solves again. Money is in $. */
public final class StageSolution {
    private final StageLp lp;
    private final LpSolver solver;
    private final StateTransition transition;
    private final LazyCuts cuts;
    private final LazyRows lazyRows;
    private final double[] parameters;
    private final int outcome;
    private final @Nullable Relaxation relaxation;

    StageSolution(
            StageLp lp,
            LpSolver solver,
            StateTransition transition,
            LazyCuts cuts,
            LazyRows lazyRows,
            double[] parameters,
            int outcome,
            @Nullable Relaxation relaxation) {
        this.lp = lp;
        this.solver = solver;
        this.transition = transition;
        this.cuts = cuts;
        this.lazyRows = lazyRows;
        this.parameters = parameters;
        this.outcome = outcome;
        this.relaxation = relaxation;
    }

    public StageLp lp() {
        return lp;
    }

    /** The hard limits that could not be kept. */
    public List<Miss> misses() {
        return relaxation == null ? List.of() : relaxation.misses();
    }

    public double value(Expression expression) {
        return expression.value(solver.values(), parameters);
    }

    /** What one more unit on the row's right side costs; 0 for {@link LpBuilder#NO_ROW}. */
    public double dual(int row) {
        return row == LpBuilder.NO_ROW ? 0 : solver.duals()[row] * lp.units().cost();
    }

    public double totalCost() {
        return lp.lp().objective(solver.values(), parameters) * lp.units().cost();
    }

    public double immediateCost() {
        double cost = 0;
        for (Expression category : lp.costs().values()) {
            cost += value(category);
        }
        return cost;
    }

    /** The cost of the stages that follow, discounted to this one. */
    public double futureCost() {
        int column = lp.futureColumn();
        return lp.lp().program().costs()[column]
                * solver.values()[column]
                * lp.units().cost();
    }

    /** Not to be written to. */
    public double[] incomingState() {
        return transition.incoming();
    }

    public double[] outgoingState() {
        return transition.outgoing(outcome, solver.values());
    }

    /** The cost with the duals that give its slopes. */
    public Sensitivity sensitivity() {
        List<ParametricLp.MovingBound> shifted = lp.lp().shiftedRows();
        double[] rowDuals = new double[shifted.size()];
        for (int position = 0; position < rowDuals.length; position++) {
            rowDuals[position] = dual(shifted.get(position).index());
        }

        int[] slots = new int[cuts.count()];
        double[] weights = new double[cuts.count()];
        int binding = 0;
        for (int cut = 0; cut < cuts.count(); cut++) {
            if (dual(cuts.row(cut)) != 0) {
                slots[binding] = cuts.slot(cut);
                weights[binding++] = dual(cuts.row(cut)) / lp.units().future();
            }
        }
        List<Shortfall> shortfalls = relaxation == null ? List.of() : relaxation.shortfalls();
        return new Sensitivity(
                totalCost(), rowDuals, Arrays.copyOf(slots, binding), Arrays.copyOf(weights, binding), shortfalls);
    }

    public Basis basis() {
        LinearProgram program = lp.lp().program();
        Statuses statuses = solver.basis();
        int[] tight = IntStream.range(0, cuts.count())
                .filter(cut -> statuses.row(cuts.row(cut)) != Statuses.BASIC)
                .map(cuts::slot)
                .toArray();
        byte[] rows = new byte[program.rows() + lazyRows.size()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = row < program.rows() ? statuses.row(row) : lazyRows.status(row - program.rows(), statuses);
        }
        return new Basis(statuses.copyOfColumns(), rows, tight);
    }
}
