package io.jusante.engine.diagnosis;

import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.LpStatus;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds quantities of a stage that can grow together without end, and earn more than they cost. */
final class EndlessTrade {
    private static final double NEGLIGIBLE = 1e-6;

    private EndlessTrade() {}

    /** One line for each; none if the stage's cost has a floor. */
    static List<String> lines(PlainStage plain) {
        LinearProgram program = plain.program();
        LinearProgram directions = program.withBounds(
                leeway(program.columnLower(), -1),
                leeway(program.columnUpper(), 1),
                leeway(program.rowLower(), Double.NEGATIVE_INFINITY),
                leeway(program.rowUpper(), Double.POSITIVE_INFINITY));
        try (LpSolver solver = new LpSolver(RetryLimits.DEFAULT)) {
            solver.load(directions);
            if (solver.solve() != LpStatus.OPTIMAL) {
                return List.of();
            }
            double[] steps = solver.values();
            double cost = IntStream.range(0, program.columns())
                    .mapToDouble(column -> program.costs()[column] * steps[column])
                    .sum();
            return IntStream.range(0, program.columns())
                    .filter(column -> cost < -NEGLIGIBLE && Math.abs(steps[column]) > NEGLIGIBLE)
                    .mapToObj(column -> "  - " + Phrases.phrase(plain.columnLabel(column), plain.stage()))
                    .toList();
        }
    }

    /** An endless move cannot go towards a bound. */
    private static double[] leeway(double[] bounds, double withoutBound) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : withoutBound)
                .toArray();
    }
}
