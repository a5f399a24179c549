package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.TravelTime;
import io.jusante.engine.testing.RandomGraphs;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import io.jusante.policy.IterationRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomBoundaryPropertiesTest {
    private static final int MOST_ITERATIONS = 200;

    @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
    void bothBoundsEncloseTheOptimumUnderAnyBoundaryAndMeet(@ForAll long seed, @ForAll boolean shortcuts) {
        Study study = keepingWaterInTransit(RandomGraphs.any(RandomStudies.study(seed), seed));
        List<Cut> boundary = cuts(new StateLayout(study).initialState(), new Random(seed));
        double optimum = WholeTree.solve(study, boundary, List.of());
        double slack = 1e-8 * Math.abs(optimum) + 0.5;
        try (Training training = new Training(study).shortcuts(shortcuts).innerBoundEvery(1)) {
            training.policy().pools().getLast().cuts().append(boundary);
            double gap = Double.POSITIVE_INFINITY;
            for (int iteration = 1; iteration <= MOST_ITERATIONS && gap > 10 * slack; iteration++) {
                IterationRecord record = training.upTo(iteration).last();
                assertThat(record.lowerBound()).isLessThan(optimum + slack);
                assertThat(record.innerUpperBound()).isGreaterThan(optimum - slack);
                gap = record.innerUpperBound() - record.lowerBound();
            }
            assertThat(gap).isLessThanOrEqualTo(10 * slack);
        }
    }

    /** Unless the study has too few states for the water that is due after it. */
    private static Study keepingWaterInTransit(Study study) {
        Horizon horizon = study.horizon().withBoundary(true);
        List<Hydro> hydros = study.system().hydros();
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            TravelTime travel = TravelTime.into(hydro, hydros, horizon);
            if (travel.hours() > 0 && travel.deepestLag() > hydros.get(hydro).transitLags()) {
                return study;
            }
        }
        return new Study(horizon, study.system(), study.initial(), study.uncertainty(), study.nodes());
    }

    /** They cross near a state, at a value of either sign, and some of their slopes are positive. */
    private static List<Cut> cuts(double[] state, Random random) {
        double value = random.nextDouble(-1e5, 1e5);
        List<Cut> cuts = new ArrayList<>();
        for (int count = random.nextInt(1, 5); count > 0; count--) {
            double[] slopes = random.doubles(state.length, -60, 15).toArray();
            double intercept = value + random.nextDouble(-500, 500);
            for (int variable = 0; variable < state.length; variable++) {
                intercept -= slopes[variable] * state[variable];
            }
            cuts.add(new Cut(Cut.INHERITED, 0, intercept, slopes));
        }
        return cuts;
    }
}
