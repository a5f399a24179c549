package io.jusante.engine.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.testing.OneDam;
import io.jusante.engine.testing.Training;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainerTest {
    private static final double THERMAL_MW = 50 * OneDam.HOURS;
    private static final double DEFICIT_MW = 1000 * OneDam.HOURS;

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void waterIsKeptForADryOpeningInAnyCurrency(double currency) {
        // 80 m3/s now. Keeping 40 avoids deficit if nothing comes, so 60 MW burn now and in the dry half of the future.
        Study study = new OneDam().stage(80).stage(0, 100).pricesTimes(currency).study();
        try (Training training = new Training(study).upTo(10)) {
            assertThat(training.last().lowerBound()).isCloseTo(currency * 90 * THERMAL_MW, withinPercentage(1e-9));
        }
    }

    @Test
    void aCutIsInThousandsOfDollarsPerHm3() {
        // All 40 m3/s are used at first, so one more hm3 would displace deficit in the dry stage.
        try (Training training = new Training(new OneDam().stage(40).stage(0).study()).upTo(1)) {
            CutPool cuts = training.policy().pool(0).cuts();
            assertThat(cuts.size()).as("four equal trial states make one cut").isEqualTo(1);
            assertThat(cuts.intercept(0)).isCloseTo((60 * THERMAL_MW + 40 * DEFICIT_MW) / 1000, within(1e-6));
            assertThat(cuts.readSlopes(0, 0, new double[1])[0]).isCloseTo(-DEFICIT_MW / 0.9 / 1000, within(1e-9));
        }
    }

    @Test
    void riskAversionAndDiscountingWeighTheFuture() {
        // The dry opening weighs 0.5 * 0.5 + 0.5, and the future is worth 0.8.
        Study study = new OneDam()
                .stage(80)
                .stage(0, 100)
                .risk(0.5, 0.5)
                .discount(0.8)
                .study();
        try (Training training = new Training(study).upTo(10)) {
            assertThat(training.last().lowerBound()).isCloseTo((60 + 0.8 * 0.75 * 60) * THERMAL_MW, within(1e-4));
        }
    }

    @Test
    void aCycleCostsItsGeometricSeries() {
        // After a first stage that burns 30 MW, a wet stage of 120 m3/s alternates with a dry one, which needs 40 of
        // them.
        Study study = new OneDam()
                .stage(70)
                .stage(120)
                .stage(0)
                .cycleTo(1)
                .discount(0.8)
                .study();
        double oneCycle = (20 + 0.8 * 60) * THERMAL_MW;
        double optimum = 30 * THERMAL_MW + 0.8 * oneCycle / (1 - 0.8 * 0.8);
        try (Training training = new Training(study).paths(1).innerBoundEvery(1).upTo(10)) {
            assertThat(training.policy().history())
                    .allSatisfy(record ->
                            assertThat(optimum).isBetween(record.lowerBound() - 0.01, record.innerUpperBound() + 0.01));
            assertThat(training.last().lowerBound()).isCloseTo(optimum, within(0.01));
            assertThat(training.last().innerUpperBound()).isCloseTo(optimum, within(0.01));
            assertThat(training.last().upperBoundMean()).isCloseTo(optimum, within(0.01));
        }
    }

    @Test
    void aCycleIsTrainedAndCostedAsFarAheadAsItsDiscountRequires() {
        // Gas and the river leave 0.4 MW to the reservoir, whose 90 hm3 last for 250 stages. Then that load is shed.
        Study study =
                new OneDam().storage(90).stage(39.6).cycleTo(0).discount(0.99).study();
        double optimum = (60 * THERMAL_MW + Math.pow(0.99, 250) * 0.4 * DEFICIT_MW) / (1 - 0.99);
        try (Training training = new Training(study).paths(2).innerBoundEvery(8).upTo(8)) {
            assertThat(training.last().lowerBound()).isCloseTo(optimum, withinPercentage(0.1));
            assertThat(training.last().upperBoundMean()).isCloseTo(optimum, withinPercentage(0.5));
            assertThat(training.last().innerUpperBound()).isGreaterThan(optimum * (1 - 1e-9));
        }
    }

    @Test
    void aGuaranteedBoundThatCannotBeEvaluatedDoesNotEndTraining() {
        Study study = new OneDam().stage(50).stage(60).study();
        try (Training training = new Training(study)
                .innerBound(new InnerBoundSettings(1, 1, null, Double.POSITIVE_INFINITY))
                .upTo(2)) {
            assertThat(training.last().iteration()).isEqualTo(2);
            assertThat(training.last().innerUpperBound()).isNull();
            assertThat(training.last().innerBoundFailure()).isNotBlank();
        }
    }

    @Test
    void boundaryCutsMayMakeTheFutureNegative() {
        // Water left at the end earns 100 k$ a hm3: more than fuel costs, less than deficit. So 2 x 30 m3/s are left.
        try (Training training = new Training(new OneDam().stage(70).stage(70).study())) {
            training.policy().pool(1).cuts().append(List.of(new Cut(Cut.INHERITED, 0, 0, new double[] {-100})));
            training.upTo(5);

            assertThat(training.last().lowerBound()).isCloseTo(120 * THERMAL_MW - 54 * 100_000, within(1e-4));
            assertThat(training.policy().pool(1).cuts().size()).isEqualTo(1);
        }
    }

    @Test
    void manyOpeningsAreSplitIntoRunsWithoutChangingTheOptimum() {
        double[] openings = IntStream.range(0, 70)
                .mapToDouble(opening -> 37.0 * opening % 101)
                .toArray();
        Study study = new OneDam()
                .stage(60)
                .stage(openings)
                .stage(20, 50)
                .risk(0.2, 0.3)
                .study();
        try (Training training = new Training(study).threads(2).upTo(60)) {
            assertThat(training.last().lowerBound()).isCloseTo(WholeTree.solve(study), withinPercentage(1e-7));
        }
    }
}
