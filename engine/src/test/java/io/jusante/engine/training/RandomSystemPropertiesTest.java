package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.equipment.hydro.SpillLimits;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.engine.testing.RandomGraphs;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.NodePolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomSystemPropertiesTest {
    private static final int MOST_ITERATIONS = 200;

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void trainingReachesTheOptimumOfTheWholeTree(@ForAll long seed, @ForAll boolean shortcuts) {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        double optimum = WholeTree.solve(study);
        try (Training training = new Training(study).shortcuts(shortcuts).upTo(5)) {
            while (training.last().lowerBound() < optimum - slack(optimum)
                    && training.last().iteration() < MOST_ITERATIONS) {
                training.upTo(training.last().iteration() + 5);
            }
            assertThat(training.last().lowerBound()).isCloseTo(optimum, within(slack(optimum)));
            List<IterationRecord> history = training.policy().history();
            for (int index = 1; index < history.size(); index++) {
                assertThat(history.get(index).lowerBound())
                        .isGreaterThan(history.get(index - 1).lowerBound() - slack(optimum));
            }
        }
    }

    @Property(tries = 90, seed = "2", shrinking = ShrinkingMode.OFF)
    void noCutLiesAboveTheTrueFutureCost(@ForAll long seed, @ForAll boolean shortcuts) {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        Random random = new Random(seed);
        try (Training training = new Training(study).shortcuts(shortcuts).upTo(6)) {
            Graph graph = new Graph(study);
            for (int pool = 0; pool < graph.poolCount(); pool++) {
                NodePolicy learnt = training.policy().pool(pool);
                for (int probe = 0; probe < 3 && !learnt.states().isEmpty(); probe++) {
                    double[] state = unvisitedState(study, graph.owner(pool).stage(), learnt.states(), random);
                    double truth = WholeTree.futureCost(study, pool, state);
                    for (int slot = 0; slot < learnt.cuts().size(); slot++) {
                        double[] slopes = learnt.cuts().readSlopes(slot, 0, new double[state.length]);
                        double cut = learnt.cuts().intercept(slot);
                        for (int variable = 0; variable < state.length; variable++) {
                            cut += slopes[variable] * state[variable];
                        }
                        assertThat(cut * Cut.DOLLARS_PER_UNIT).isLessThan(truth + slack(truth));
                    }
                }
            }
        }
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void theBoundsEncloseTheOptimumAtEveryIterationAndMeet(@ForAll long seed) {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        double optimum = WholeTree.solve(study);
        try (Training training = new Training(study).innerBoundEvery(1)) {
            double gap = Double.POSITIVE_INFINITY;
            for (int iteration = 1; iteration <= MOST_ITERATIONS && gap > 10 * slack(optimum); iteration++) {
                IterationRecord record = training.upTo(iteration).last();
                assertThat(record.lowerBound()).isLessThan(optimum + slack(optimum));
                // Under such a limit there is no bound until the visited states enclose all that can follow.
                if (record.innerUpperBound() == null && SpillLimits.meetWaterInTransit(study.system())) {
                    continue;
                }
                assertThat(record.innerUpperBound()).isGreaterThan(optimum - slack(optimum));
                gap = record.innerUpperBound() - record.lowerBound();
            }
            assertThat(gap).isLessThanOrEqualTo(10 * slack(optimum));
        }
    }

    @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
    void cutsHaveTheSameBitsOnAnyNumberOfThreads(@ForAll long seed) {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        try (Training one = new Training(study).upTo(6)) {
            for (int threads = 2; threads <= 3; threads++) {
                try (Training several = new Training(study).threads(threads).upTo(6)) {
                    assertThat(several.cutBits()).isEqualTo(one.cutBits());
                }
            }
        }
    }

    @Property(tries = 15, seed = "7", shrinking = ShrinkingMode.OFF)
    void aLonePathThatIsWalkedEarlyChangesNothing(@ForAll long seed) {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        for (CutSelectionSettings selection : List.of(
                CutSelectionSettings.OFF,
                new CutSelectionSettings(Method.LML1, 3, 0, 0, null, Lazy.DEFAULT),
                new CutSelectionSettings(Method.NONE, 1, 0, 0, 2, Lazy.DEFAULT),
                new CutSelectionSettings(Method.NONE, 1, 0, 0, null, new Lazy(5, 0, 1, 2)))) {
            try (Training one =
                            new Training(study).paths(1).selection(selection).upTo(8);
                    Training two = new Training(study)
                            .paths(1)
                            .selection(selection)
                            .threads(2)
                            .upTo(8)) {
                assertThat(two.cutBits()).isEqualTo(one.cutBits());
                assertThat(two.policy().history())
                        .usingRecursiveComparison()
                        .ignoringFieldsMatchingRegexes(".*Millis")
                        .isEqualTo(one.policy().history());
                assertThat(two.policy().history().stream()
                                .mapToLong(IterationRecord::lpSolves)
                                .sum())
                        .isEqualTo(two.effort().solves());
            }
        }
    }

    @Property(tries = 25, seed = "5", shrinking = ShrinkingMode.OFF)
    void aStopAtAnySolveLeavesNoTrace(@ForAll long seed) {
        Study study = RandomGraphs.any(RandomStudies.study(seed), seed);
        CutSelectionSettings selection = new CutSelectionSettings(Method.LML1, 2, 0, 0, 6, Lazy.DEFAULT);
        AtomicInteger checksLeft = new AtomicInteger(new Random(seed).nextInt(150));
        try (Training unbroken = new Training(study)
                        .selection(selection)
                        .innerBoundEvery(2)
                        .upTo(8);
                Training broken = new Training(study).selection(selection).innerBoundEvery(2)) {
            broken.stopWhen(() -> checksLeft.decrementAndGet() < 0).upTo(8);
            assertThat(broken.policy().completedIterations()).isLessThan(8);

            broken.stopWhen(() -> false).upTo(8);
            assertThat(broken.cutBits()).isEqualTo(unbroken.cutBits());
            assertThat(broken.last().innerUpperBound())
                    .isEqualTo(unbroken.last().innerUpperBound());
            assertThat(broken.last().lpSolves()).isEqualTo(unbroken.last().lpSolves());
        }
    }

    /** Between two visited states, with other inflow memory and more water. */
    private static double[] unvisitedState(Study study, int stage, List<double[]> visited, Random random) {
        double[] one = visited.get(random.nextInt(visited.size()));
        double[] other = visited.get(random.nextInt(visited.size()));
        double[] state = new double[one.length];
        Arrays.setAll(state, index -> (one[index] + other[index]) / 2);
        StateLayout layout = new StateLayout(study);
        for (int hydro = 0; hydro < study.system().hydros().size(); hydro++) {
            double full = study.system()
                    .hydros()
                    .get(hydro)
                    .stages()
                    .get(stage)
                    .storageHm3()
                    .max();
            state[hydro] += random.nextDouble() * Math.max(0, full - state[hydro]);
            for (int slot = 0; slot < study.uncertainty().memorySlots(); slot++) {
                state[layout.memory(slot, hydro)] += 20 * random.nextDouble();
            }
        }
        return state;
    }

    private static double slack(double cost) {
        return 1e-8 * Math.abs(cost) + 0.05;
    }
}
