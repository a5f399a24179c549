package io.jusante.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Basis;
import java.util.List;
import org.junit.jupiter.api.Test;

class StartingBasesTest {
    private final Study study = new OneDam().stage(10, 90).stage(50).study();

    @Test
    void theFirstScenarioStartsWhereTrainingEnded() {
        try (Training training = new Training(study).upTo(2)) {
            StartingBases starts = new StartingBases(study, training.policy(), List.of());

            assertThat(starts.nearest(1, new Graph(study).node(1), new double[2]))
                    .isNotNull()
                    .isSameAs(training.policy().pool(1).bases().get(0));
        }
    }

    @Test
    void laterOnesStartFromTheReferenceInTheMostSimilarConditions() {
        ReferenceScenario dryAndEmpty = reference(0.1, 0);
        ReferenceScenario wetAndFull = reference(0.9, 1);
        try (Training training = new Training(study)) {
            StartingBases starts = new StartingBases(study, training.policy(), List.of(dryAndEmpty, wetAndFull));
            Noise wet = study.uncertainty().stages().getFirst().openings().getLast();

            double[] conditions = starts.conditions(0, new double[] {45}, wet);

            assertThat(conditions).containsExactly(0.9, 0.5);
            assertThat(starts.nearest(0, new Graph(study).root(), conditions))
                    .isSameAs(wetAndFull.steps().getFirst().basis());
        }
    }

    private static ReferenceScenario reference(double... conditions) {
        Basis basis = new Basis(new byte[0], new byte[0], new int[0]);
        return new ReferenceScenario(List.of(new ReferenceScenario.Step(0, basis, conditions)));
    }
}
