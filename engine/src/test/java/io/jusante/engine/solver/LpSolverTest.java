package io.jusante.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.settings.RetryLimits;
import org.junit.jupiter.api.Test;

class LpSolverTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void aDualIsTheCostOfOneMoreUnit() {
        try (LpSolver solver = new LpSolver(RetryLimits.DEFAULT)) {
            solver.load(meetDemand(7));

            assertThat(solver.solve()).isEqualTo(LpStatus.OPTIMAL);
            assertThat(solver.values()).startsWith(5, 2);
            assertThat(solver.duals()[0]).isEqualTo(3);
            assertThat(solver.counters().retries()).isZero();
        }
    }

    @Test
    void anLpIsCalledInfeasibleOnlyAfterTheLadderAndTheSolverStillWorks() {
        try (LpSolver solver = new LpSolver(new RetryLimits(4, INFINITY))) {
            solver.load(meetDemand(11));
            assertThat(solver.solve()).isEqualTo(LpStatus.INFEASIBLE);
            assertThat(solver.counters().retries()).isEqualTo(4);

            BoundBatch demand = new BoundBatch();
            demand.add(0, 4, INFINITY);
            solver.changeRowBounds(demand);
            assertThat(solver.solve()).isEqualTo(LpStatus.OPTIMAL);
            assertThat(solver.values()).startsWith(4, 0);
        }
    }

    @Test
    void aSolveThatStopsEarlyGivesABoundUnlessTheLpIsLeftToHighs() {
        try (LpSolver solver = new LpSolver(RetryLimits.DEFAULT)) {
            solver.load(meetDemand(7));
            assertThat(solver.solveWithin(0)).isEqualTo(LpStatus.DUAL_FEASIBLE);
            assertThat(solver.values()).startsWith(0, 0);

            RowBatch rows = new RowBatch();
            for (int row = 0; row <= LpSolver.MOST_SIMPLEX_ROWS; row++) {
                rows.add(0, 1);
                rows.endRow(row, INFINITY);
            }
            solver.load(rows.toProgram(new double[] {1}, new double[1], new double[] {INFINITY}));
            assertThat(solver.solveWithin(0)).isEqualTo(LpStatus.OPTIMAL);
            assertThat(solver.values()).startsWith(LpSolver.MOST_SIMPLEX_ROWS);
        }
    }

    /** Two plants of 5 units each, at prices 2 and 3. */
    private static LinearProgram meetDemand(double demand) {
        RowBatch rows = new RowBatch();
        rows.add(0, 1);
        rows.add(1, 1);
        rows.endRow(demand, INFINITY);
        return rows.toProgram(new double[] {2, 3}, new double[2], new double[] {5, 5});
    }
}
