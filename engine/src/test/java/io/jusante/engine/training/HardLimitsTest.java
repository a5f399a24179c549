package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.Diagnosis;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.solver.SolverException;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.RandomGraphs;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.policy.IterationRecord;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class HardLimitsTest {
    private static final int MOST_ITERATIONS = 200;

    /**
     * The dry opening brings 9 hm3, so 36 of the 45 stored must stay. The other 9 give 10 MW, which leaves 60 MW of gas
     * and 30 of deficit. Then the dry opening turbines nothing, and the wet one 40 MW.
     */
    @Test
    void aStorageFloorAheadIsPreparedFor() {
        Study study = new OneDam()
                .storage(45)
                .stage(0)
                .stage(10, 50)
                .minimumStorage(1, 45)
                .study();
        double first = 60 * 50 + 30 * 1000;
        double second = 60 * 50 + (40 * 1000 + 0) / 2.0;

        try (Training training = new Training(study).innerBoundEvery(4).upTo(4)) {
            assertThat(training.last().innerUpperBound()).isCloseTo(OneDam.HOURS * (first + second), within(1e-3));
            assertThat(training.last().lowerBound()).isCloseTo(OneDam.HOURS * (first + second), within(1e-3));
            assertThat(training.policy().pool(0).feasibilityCuts())
                    .singleElement()
                    .satisfies(cut -> {
                        assertThat(cut.slopes()).containsExactly(-1);
                        assertThat(cut.intercept()).isCloseTo(36, within(1e-9));
                    });
        }
    }

    /** Each turn brings 45 hm3 in its first stage, of which the floor of the second holds back 18 for ever. */
    @Test
    void aFloorOnACycleIsPreparedForInEveryTurn() {
        Study study = new OneDam()
                .discount(0.5)
                .stage(50)
                .stage(0)
                .minimumStorage(1, 18)
                .cycleTo(0)
                .study();
        double dry = 60 * 50 + 40 * 1000;
        double firstTurn = (60 * 50 + 10 * 1000) + 0.5 * dry;
        double laterTurn = 60 * 50 + 0.5 * (dry - 10 * 1000);
        double optimum = OneDam.HOURS * (firstTurn + laterTurn * 0.25 / (1 - 0.25));

        try (Training training =
                new Training(study).paths(1).innerBoundEvery(30).upTo(30)) {
            assertThat(training.last().innerUpperBound()).isCloseTo(optimum, within(1e-6 * optimum));
            assertThat(training.last().lowerBound()).isCloseTo(optimum, within(1e-6 * optimum));
        }
    }

    /** One time in twenty the second inflow is 10 and the third -190, which even a full reservoir cannot give. */
    @Test
    void aDroughtThatNoPathHasMetLeavesNoGuaranteedBound() {
        double[] mostlyWet = new double[20];
        mostlyWet[0] = -290;
        Study memoryless = new OneDam().stage(0).stage(mostlyWet).stage(-200).study();
        InflowEquation persistent = new InflowEquation(new double[1], new double[][] {{1}}, new double[] {1});
        List<StageUncertainty> stages = memoryless.uncertainty().stages().stream()
                .map(stage -> new StageUncertainty(
                        persistent, MemoryTransition.shift(1), stage.loads(), List.of(), stage.openings()))
                .toList();
        Uncertainty uncertainty = new Uncertainty(1, 0, new double[][] {{300}}, NegativeInflows.NONE, stages);
        Study study = new Study(memoryless.horizon(), memoryless.system(), memoryless.initial(), uncertainty);

        try (Training training = new Training(study).paths(1).innerBoundEvery(1).upTo(1)) {
            assertThat(optimum(study)).isNull();
            assertThat(training.last().innerUpperBound()).isNull();
            assertThat(training.last().innerBoundFailure()).contains("do not prove");
        }
    }

    @Property(tries = 300, seed = "11", shrinking = ShrinkingMode.OFF)
    void trainingAgreesWithTheWholeTreeOnCostAndOnInfeasibility(@ForAll long seed, @ForAll boolean shortcuts) {
        Study study = RandomGraphs.any(RandomStudies.withHardLimits(seed), seed);
        Double optimum = optimum(study);
        try (Training training = new Training(study).shortcuts(shortcuts)) {
            if (optimum == null) {
                SolveFailure failure = catchThrowableOfType(SolveFailure.class, () -> training.upTo(MOST_ITERATIONS));
                assertThat(Diagnosis.of(study, failure).lines().getFirst()).contains("is infeasible");
            } else {
                double slack = 1e-7 * Math.abs(optimum) + 0.05;
                training.upTo(5);
                while (training.last().lowerBound() < optimum - slack
                        && training.last().iteration() < MOST_ITERATIONS) {
                    training.upTo(training.last().iteration() + 5);
                }
                assertThat(training.last().lowerBound()).isCloseTo(optimum, within(slack));
            }
            boolean prepared = training.policy().pools().stream()
                    .anyMatch(stage -> !stage.feasibilityCuts().isEmpty());
            Statistics.collect(optimum == null ? "infeasible" : prepared ? "prepared" : "easy");
            Statistics.coverage(coverage -> {
                coverage.check("infeasible").count(count -> count >= 20);
                coverage.check("prepared").count(count -> count >= 20);
            });
        }
    }

    @Property(tries = 50, seed = "13", shrinking = ShrinkingMode.OFF)
    void aGuaranteedBoundIsNeverBelowTheOptimum(@ForAll long seed) {
        Study study = RandomGraphs.any(RandomStudies.withHardLimits(seed), seed);
        Double optimum = optimum(study);
        try (Training training = new Training(study).paths(2).innerBoundEvery(1)) {
            Throwable failure = catchThrowable(() -> training.upTo(6));
            assertThat(failure == null || optimum == null).isTrue();
            for (IterationRecord record : training.policy().history()) {
                if (record.innerUpperBound() != null) {
                    assertThat(optimum)
                            .isNotNull()
                            .isLessThan(record.innerUpperBound() + 1e-7 * Math.abs(optimum) + 0.05);
                }
            }
        }
    }

    @Property(tries = 25, seed = "12", shrinking = ShrinkingMode.OFF)
    void feasibilityCutsHaveTheSameBitsOverThreadsAndStops(@ForAll long seed) {
        Study study = RandomGraphs.any(RandomStudies.withHardLimits(seed), seed);
        if (optimum(study) == null) {
            return;
        }
        AtomicInteger checksLeft = new AtomicInteger(new Random(seed).nextInt(40));
        try (Training unbroken = new Training(study).upTo(6);
                Training broken = new Training(study).threads(3)) {
            broken.stopWhen(() -> checksLeft.decrementAndGet() < 0).upTo(6);
            assertThat(broken.stopWhen(() -> false).upTo(6).cutBits()).isEqualTo(unbroken.cutBits());
        }
    }

    /** Null if the study is infeasible. */
    private static Double optimum(Study study) {
        try {
            return WholeTree.solve(study);
        } catch (SolverException failure) {
            assertThat(failure).hasMessageContaining("infeasible");
            return null;
        }
    }
}
