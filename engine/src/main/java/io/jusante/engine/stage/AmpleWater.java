package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.LpStatus;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** A stage without the rows that its state and inflows move, and so no dearer than from any state. */
final class AmpleWater {
    /** Keeps the solver's rounding from lifting the result above the true one. */
    private static final double MARGIN = 1e-6;

    private AmpleWater() {}

    /** In $, the least immediate cost of any opening; minus infinity if one has no optimum. */
    static double lowestCost(Study study, StageLp stage) {
        // Whatever depends on an unknown parameter comes out as NaN.
        double[] parameters = new double[stage.parameters().count()];
        Arrays.fill(parameters, Double.NaN);
        double[] inflows = Arrays.copyOf(parameters, study.system().hydros().size());
        Set<DoubleBuffer> solved = new HashSet<>();
        double lowest = Double.POSITIVE_INFINITY;
        try (LpSolver solver = new LpSolver(RetryLimits.DEFAULT)) {
            for (Noise opening : study.openings(stage.stage())) {
                stage.parameters().fill(inflows, opening, parameters);
                if (solved.add(DoubleBuffer.wrap(parameters.clone()))) {
                    lowest = Math.min(lowest, cost(solver, stage, parameters));
                }
            }
        }
        return Double.isFinite(lowest) ? lowest - MARGIN * Math.abs(lowest) : Double.NEGATIVE_INFINITY;
    }

    private static double cost(LpSolver solver, StageLp stage, double[] parameters) {
        LinearProgram program = stage.lp().at(parameters);
        program.columnLower()[stage.futureColumn()] = 0;
        program.columnUpper()[stage.futureColumn()] = 0;
        solver.load(program.withBounds(
                program.columnLower(),
                unknownAs(Double.POSITIVE_INFINITY, program.columnUpper()),
                unknownAs(Double.NEGATIVE_INFINITY, program.rowLower()),
                unknownAs(Double.POSITIVE_INFINITY, program.rowUpper())));
        if (solver.solve() != LpStatus.OPTIMAL) {
            return Double.NEGATIVE_INFINITY;
        }
        return stage.costs().values().stream()
                .mapToDouble(cost -> cost.value(solver.values(), parameters))
                .sum();
    }

    private static double[] unknownAs(double infinity, double[] bounds) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isNaN(bound) ? infinity : bound)
                .toArray();
    }
}
