package io.jusante.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.settings.RetryLimits;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgainstHighsTest {
    private static final int SEEDS = 150;
    private static final int CHANGES = 8;

    @AutoClose
    private final LpSolver simplex = new LpSolver(RetryLimits.DEFAULT);

    @AutoClose
    private final LpSolver highs = new LpSolver(new RetryLimits(5, 30, true));

    @ParameterizedTest
    @EnumSource
    void theOptimaAgreeThroughEveryChange(RandomLp.Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomLp lp = new RandomLp(seed, kind, List.of(simplex, highs));
            for (int change = 0; change < CHANGES; change++) {
                double optimum = optimum(lp);
                assertThat(simplex.solve()).as("seed %d", seed).isEqualTo(LpStatus.OPTIMAL);
                assertThat(lp.cost(simplex.values())).as("seed %d", seed).isCloseTo(optimum, within(slack(optimum)));
                lp.change();
            }
        }
        assertThat(simplex.counters().handovers()).isLessThan(SEEDS * CHANGES / 100);
        assertThat(highs.counters().handovers()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void solvesThatStopEarlyGiveRisingBoundsAndEndAtTheOptimum(RandomLp.Kind kind) {
        int stops = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomLp lp = new RandomLp(seed, kind, List.of(simplex, highs));
            simplex.solveWithin(1);
            lp.change();
            double optimum = optimum(lp);
            double bound = Double.NEGATIVE_INFINITY;
            while (simplex.solveWithin(2) == LpStatus.DUAL_FEASIBLE) {
                assertThat(lp.cost(simplex.values())).isBetween(bound - slack(optimum), optimum + slack(optimum));
                bound = lp.cost(simplex.values());
                stops++;
            }
            assertThat(lp.cost(simplex.values())).isCloseTo(optimum, within(slack(optimum)));
        }
        assertThat(stops).isGreaterThan(SEEDS / 10);
    }

    @ParameterizedTest
    @EnumSource
    void onlyHighsCallsAnLpInfeasible(RandomLp.Kind kind) {
        for (int seed = 0; seed < 15; seed++) {
            RandomLp lp = new RandomLp(seed, kind, List.of(simplex));
            simplex.solve();
            lp.makeInfeasible();
            long before = simplex.counters().handovers();

            assertThat(simplex.solve()).isEqualTo(LpStatus.INFEASIBLE);
            assertThat(simplex.counters().handovers()).isEqualTo(before + 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void earlierLpsLeaveNoTraceInTheBits(RandomLp.Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            try (LpSolver unused = new LpSolver(RetryLimits.DEFAULT)) {
                RandomLp lp = new RandomLp(seed, kind, List.of(simplex, unused));
                for (int change = 0; change < CHANGES; change++) {
                    lp.change();
                    assertThat(simplex.solveWithin(5)).isEqualTo(unused.solveWithin(5));
                    assertThat(lp.cost(simplex.values())).isEqualTo(lp.cost(unused.values()));
                    assertThat(Arrays.copyOf(simplex.duals(), simplex.rows()))
                            .isEqualTo(Arrays.copyOf(unused.duals(), unused.rows()));
                }
            }
        }
    }

    private double optimum(RandomLp lp) {
        assertThat(highs.solveWithin(0)).isEqualTo(LpStatus.OPTIMAL);
        return lp.cost(highs.values());
    }

    private static double slack(double optimum) {
        return 1e-6 * (1 + Math.abs(optimum));
    }
}
