package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Study;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SolverBackendsTest {
    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void trainingEndsAtTheSameBoundWithEitherSolver(@ForAll long seed) {
        Study study = RandomStudies.study(seed);
        try (Training simplex = new Training(study).upTo(5);
                Training highs = new Training(study).highsOnly().upTo(5)) {
            double slack = 1e-6 * (1 + Math.abs(highs.last().lowerBound()));
            for (int iterations = 10; iterations <= 200 && gap(simplex, highs) > slack; iterations += 5) {
                simplex.upTo(iterations);
                highs.upTo(iterations);
            }
            assertThat(simplex.last().lowerBound()).isCloseTo(highs.last().lowerBound(), within(slack));
            assertThat(highs.effort().handovers()).isZero();
        }
    }

    private static double gap(Training one, Training other) {
        return Math.abs(one.last().lowerBound() - other.last().lowerBound());
    }
}
