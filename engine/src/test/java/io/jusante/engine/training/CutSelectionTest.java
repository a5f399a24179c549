package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.CutSelectionSettings.Method;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.stage.CandidateCuts;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CutSelectionTest {
    private final Study study = new OneDam()
            .stage(60, 90)
            .stage(30, 70, 110)
            .stage(10, 45, 80)
            .stage(0, 25, 60)
            .study();

    @Test
    void level1KeepsEveryCutThatIsHighestSomewhereAndLml1OnlyTheOldest() {
        assertThat(kept(Method.LEVEL1, 0)).containsExactly(0, 1, 2, 4);
        assertThat(kept(Method.LML1, 0)).containsExactly(0, 2, 4);
    }

    @Test
    void dominationAlsoKeepsCutsWithinItsTolerance() {
        assertThat(kept(Method.DOMINATION, 1500)).containsExactly(0, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL1", "LML1", "DOMINATION"})
    void selectionDeactivatesCutsYetReachesTheOptimum(Method method) {
        try (Training training = train(new CutSelectionSettings(method, 2, 0, 0, null, Lazy.DEFAULT))) {
            assertThat(training.last().lowerBound()).isCloseTo(WholeTree.solve(study), withinPercentage(1e-7));
            assertThat(training.policy().selections()).anyMatch(pass -> pass.deactivated() > 0);
            assertThat(training.policy().selections()).allMatch(pass -> pass.iteration() % 2 == 0 && pass.pool() > 0);
        }
    }

    @Test
    void theCapEvictsTheIdlestAndSparesTheFirstStage() {
        try (Training training = train(new CutSelectionSettings(Method.NONE, 5, 0, 0, 8, Lazy.DEFAULT))) {
            CutPool first = training.policy().pool(0).cuts();
            CutPool second = training.policy().pool(1).cuts();
            assertThat(CutSelection.activeCount(first)).isEqualTo(first.size()).isGreaterThan(8);
            assertThat(CutSelection.activeCount(second)).isEqualTo(8);
            int latestEvicted = IntStream.range(0, second.size())
                    .filter(slot -> !second.isActive(slot))
                    .map(second::lastBinding)
                    .max()
                    .orElseThrow();
            assertThat(IntStream.range(0, second.size())
                            .filter(second::isActive)
                            .map(second::lastBinding))
                    .allMatch(iteration -> iteration >= latestEvicted);
        }
    }

    @Test
    void candidateRecencyKeepsOldCutsFromBinding() {
        try (Training training = train(new CutSelectionSettings(Method.NONE, 5, 0, 0, null, new Lazy(1, 0, 2, 2)))) {
            CutPool cuts = training.policy().pool(1).cuts();
            assertThat(IntStream.range(0, cuts.size()))
                    .allMatch(slot -> cuts.lastBinding(slot) <= cuts.iteration(slot) + 2);
        }
    }

    @Test
    void aLookbackKeepsOnlyTheCutsThatAreHighestAtTheStatesOfThoseIterations() {
        try (Training training = train(new CutSelectionSettings(Method.LEVEL1, 1, 0, 0, null, Lazy.DEFAULT, 2))) {
            CutPool cuts = training.policy().pool(1).cuts();
            int count = (int) IntStream.range(0, cuts.size())
                    .filter(slot -> cuts.iteration(slot) > 28)
                    .count();
            List<double[]> states = RecentStates.last(training.policy().pool(1).states(), count);
            double[][] values = new double[count][cuts.size()];
            CandidateCuts.all(cuts).evaluate(states, (state, slot, value) -> values[state][slot] = value);

            assertThat(CutSelection.activeCount(cuts)).isLessThan(cuts.size());
            for (int slot : IntStream.range(0, cuts.size()).toArray()) {
                boolean highest = Arrays.stream(values)
                        .anyMatch(at -> at[slot] == Arrays.stream(at).max().orElseThrow());
                assertThat(cuts.isActive(slot)).isEqualTo(highest || cuts.iteration(slot) == 30);
            }
        }
    }

    private Training train(CutSelectionSettings settings) {
        return new Training(study).selection(settings).upTo(30);
    }

    /** At storages 0 and 10: twins that are highest at 0, one highest at 10, one 1 k$ short there, and a new low one. */
    private List<Integer> kept(Method method, double tolerance) {
        CutSelectionSettings settings = new CutSelectionSettings(method, 1, tolerance, 0, null, Lazy.DEFAULT);
        try (Training training = new Training(study);
                WorkerPool workers = new WorkerPool(new SingleProcess(), 1, RetryLimits.DEFAULT, () -> false)) {
            CutPool cuts = training.policy().pool(1).cuts();
            cuts.append(List.of(cut(1, 100, -9), cut(1, 100, -9), cut(1, 50, -1), cut(1, 49, -1), cut(2, 0, 0)));
            CutSelection selection = new CutSelection(new Graph(study), training.policy(), settings, workers);
            selection.apply(2, selection.judge(2, _ -> List.of(new double[] {0}, new double[] {10})));
            return IntStream.range(0, cuts.size())
                    .filter(cuts::isActive)
                    .boxed()
                    .toList();
        }
    }

    private static Cut cut(int iteration, double intercept, double slope) {
        return new Cut(iteration, 0, intercept, new double[] {slope});
    }
}
