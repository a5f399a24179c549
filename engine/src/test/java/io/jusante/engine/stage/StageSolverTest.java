package io.jusante.engine.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.testing.RandomStudies;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StageSolverTest {
    /** More than two tiles of the scorer, and no multiple of the cuts that are folded at once. */
    private static final int CUTS = 1101;

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void theFutureCostIsThatOfTheHighestCutInALargePool(@ForAll long seed) {
        try (Bowl bowl = new Bowl(seed)) {
            StageSeries series = bowl.solver.begin(List.of(bowl.request(30))).getFirst();
            while (series.hasNext()) {
                StageSolution solution = series.solveNext();
                double highest = bowl.highestCut(solution.outgoingState());
                assertThat(solution.futureCost())
                        .isCloseTo(bowl.study.stage(0).discount() * highest, within(1e-7 * highest));
            }
        }
    }

    @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
    void aSeriesGivesTheSameBitsAloneAndInCompany(@ForAll long seed) {
        try (Bowl bowl = new Bowl(seed)) {
            List<StageRequest> requests = List.of(bowl.request(3), bowl.request(1), bowl.request(7));

            List<Double> alone = requests.stream()
                    .flatMap(request -> bowl.costs(List.of(request)).stream())
                    .toList();

            assertThat(bowl.costs(requests)).isEqualTo(alone);
        }
    }

    @Test
    void cutsThatNoLongerBindLeaveTheLp() {
        try (Bowl bowl = new Bowl(1)) {
            StageSeries series = bowl.solver.begin(List.of(bowl.request(30))).getFirst();
            List<Long> rows = new ArrayList<>();
            while (series.hasNext()) {
                long before = bowl.solver.cutRows();
                series.solveNext();
                rows.add(bowl.solver.cutRows() - before);
            }
            assertThat(rows).isNotEqualTo(rows.stream().sorted().toList());
        }
    }

    /** The first stage of a random study, under cuts that touch a steep bowl at random states. */
    private static final class Bowl implements AutoCloseable {
        private static final double RIM = 1e6;
        private static final double STEEPNESS = 0.05;

        final Study study;
        final StageSolver solver = new StageSolver(RetryLimits.DEFAULT, () -> false);
        private final Random random;
        private final Training training;
        private final List<Cut> cuts = new ArrayList<>();
        private final double[] initial;
        private final StageProblem problem;

        Bowl(long seed) {
            study = RandomStudies.study(seed);
            random = new Random(seed);
            initial = new StateLayout(study).initialState();
            while (cuts.size() < CUTS) {
                cuts.add(tangent());
            }
            training = new Training(study);
            training.policy().pool(0).cuts().append(cuts);
            problem = new StageProblems(study, training.policy(), CutSelectionSettings.Lazy.DEFAULT)
                    .forTraining(new Graph(study).root());
        }

        /** Its outcomes are the first opening with more water. */
        StageRequest request(int count) {
            Noise opening = study.uncertainty().stages().getFirst().openings().getFirst();
            List<Noise> outcomes = new ArrayList<>();
            while (outcomes.size() < count) {
                double[] inflow = Arrays.stream(opening.inflow())
                        .map(noise -> noise + random.nextDouble(4))
                        .toArray();
                outcomes.add(new Noise(inflow, opening.load(), opening.availability()));
            }
            return new StageRequest(problem, initial, outcomes, null, StageRequest.EXACT, Integer::toString);
        }

        List<Double> costs(List<StageRequest> requests) {
            List<Double> costs = new ArrayList<>();
            for (StageSeries series : solver.begin(requests)) {
                while (series.hasNext()) {
                    costs.add(series.solveNext().totalCost());
                }
            }
            return costs;
        }

        double highestCut(double[] state) {
            double highest = Double.NEGATIVE_INFINITY;
            for (Cut cut : cuts) {
                double value = cut.intercept();
                for (int variable = 0; variable < state.length; variable++) {
                    value += cut.slopes()[variable] * state[variable];
                }
                highest = Math.max(highest, value);
            }
            return highest * Cut.DOLLARS_PER_UNIT;
        }

        private Cut tangent() {
            double intercept = RIM;
            double[] slopes = new double[initial.length];
            for (int variable = 0; variable < slopes.length; variable++) {
                double offset = random.nextDouble(-60, 60);
                slopes[variable] = 2 * STEEPNESS * offset;
                intercept += STEEPNESS * offset * offset - slopes[variable] * (initial[variable] + offset);
            }
            return new Cut(1, 0, intercept, slopes);
        }

        @Override
        public void close() {
            solver.close();
            training.close();
        }
    }
}
