package io.jusante.engine.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.estimation.HydroFit.Reason;
import io.jusante.engine.stochastic.estimation.HydroFit.Reduction;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HydroFitTest {
    private static final EstimationSettings UP_TO_THREE = new EstimationSettings(3, false, 0, null);

    @Test
    void theDeviationDividesByTheNumberOfValues() {
        assertThat(moments(2, 4, 4, 4, 5, 5, 7, 9)).isEqualTo(new Moments(5, 2));
    }

    @Test
    void aSeasonThatMostlyRoundsToOneIntegerIsConstantOnlyAsCobreHasIt() {
        assertThat(moments(3.25, 3.25, 3.2500001)).isEqualTo(new Moments(3.25, 0));
        assertThat(moments(0, 0, 0, 0, 10)).isEqualTo(new Moments(2, 4));
        assertThat(roundedMoments(6.5, 7.4, 7, 90, 120)).isEqualTo(new Moments(7, 0));
        assertThat(roundedMoments(7, 7, 90, 120).deviation()).isPositive();
    }

    @Test
    void aSeasonWithManyNegativeValuesKeepsItsSpread() {
        assertThat(roundedMoments(2, 2, 2, 2, -3)).isEqualTo(new Moments(1, 2));
    }

    @Test
    void aFirstOrderFitIsTheMeanProductOverThePairsThatExist() {
        // Both seasons standardise to 1 and -1. Of 16 pairs 2 disagree; across New Year, 3 of 15 do.
        double[] first = {1, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1, 1, -1, -1, -1, -1};
        double[] second = {1, 1, 1, -1, 1, -1, -1, -1, 1, 1, 1, 1, -1, -1, -1, -1};
        double[] values = IntStream.range(0, 32)
                .mapToDouble(at -> 100 + 10 * (at % 2 == 0 ? first : second)[at / 2])
                .toArray();
        YuleWalker equations = new YuleWalker(SeasonalSample.ofInflows(new PeriodSeries(0, values), 2), UP_TO_THREE);

        assertThat(equations.fit(1, 1).coefficients()).containsExactly(new double[] {12.0 / 16}, within(1e-15));
        assertThat(equations.fit(1, 1).residualRatio()).isCloseTo(Math.sqrt(7) / 4, within(1e-15));
        assertThat(equations.fit(0, 1).coefficients()).containsExactly(new double[] {9.0 / 15}, within(1e-15));
    }

    @Test
    void aLongHistoryGivesBackTheModelThatMadeIt() {
        double[][] truth = {{0.5, 0.3}, {0.8}};

        HydroFit fit = HydroFit.of(simulate(truth, 0), 2, new EstimationSettings(2, false, 0, null));

        double odd = fit.seasons().get(1).moments().deviation();
        double even = fit.seasons().get(0).moments().deviation();
        assertThat(fit.seasons().get(0).coefficients())
                .containsExactly(new double[] {0.5 * odd / even, 0.3}, within(0.02));
        assertThat(fit.seasons().get(1).coefficients()).containsExactly(new double[] {0.8 * even / odd}, within(0.02));
        assertThat(fit.seasons().get(1).residualRatio() * odd).isCloseTo(10, within(0.2));
        assertThat(fit.reductions()).isEmpty();
    }

    @Test
    void theOrderIsTheLargestSignificantLagEvenPastAnInsignificantOne() {
        HydroFit fit = HydroFit.of(simulate(new double[][] {{0.4, 0, 0.3}}, 0), 1, UP_TO_THREE);

        assertThat(fit.seasons().getFirst().coefficients()).containsExactly(new double[] {0.4, 0, 0.3}, within(0.02));
    }

    @Test
    void aNegativeFirstCoefficientLeavesWhiteNoise() {
        HydroFit fit = HydroFit.of(simulate(new double[][] {{-0.5}}, 0), 1, UP_TO_THREE);

        assertThat(fit.seasons().getFirst().order()).isZero();
        assertThat(fit.seasons().getFirst().residualRatio()).isEqualTo(1);
        assertThat(fit.reductions()).extracting(Reduction::reason).containsExactly(Reason.PHI1_NEGATIVE);
    }

    @Test
    void aCoefficientAboveTheBoundLeavesWhiteNoise() {
        HydroFit fit = HydroFit.of(simulate(new double[][] {{0.8}}, 0), 1, new EstimationSettings(1, false, 0, 0.7));

        assertThat(fit.seasons().getFirst().order()).isZero();
        assertThat(fit.reductions()).extracting(Reduction::reason).containsExactly(Reason.MAGNITUDE_BOUND);
    }

    @Test
    void theCeilingFallsUntilNoLagHasANegativeTotalEffect() {
        HydroFit fit = HydroFit.of(simulate(new double[][] {{0.3, -0.4}}, 0), 1, UP_TO_THREE);

        // The second lag's effect is 0.3 * 0.3 - 0.4; what remains is the first autocorrelation, 0.3 / 1.4.
        assertThat(fit.reductions()).extracting(Reduction::reducedOrder).containsExactly(2, 1);
        assertThat(fit.reductions().getLast().contributions()).containsExactly(new double[] {0.3, -0.31}, within(0.02));
        assertThat(fit.seasons().getFirst().coefficients()).containsExactly(new double[] {0.3 / 1.4}, within(0.02));
    }

    @Test
    void aLongHistoryGivesBackItsAnnualTerm() {
        HydroFit fit = HydroFit.of(simulate(new double[][] {{0.3}}, 0.5), 12, new EstimationSettings(1, true, 0, null));

        assertThat(fit.seasons()).allSatisfy(terms -> {
            assertThat(terms.coefficient(1)).isCloseTo(0.3, within(0.05));
            assertThat(12 * terms.annualWeight(1) * terms.moments().deviation()).isCloseTo(0.5, within(0.12));
        });
    }

    @Test
    void aConstantSeriesHasNeitherCoefficientsNorAnAnnualTerm() {
        PeriodSeries constant = new PeriodSeries(0, new double[120]).map(_ -> 0.1);

        HydroFit fit = HydroFit.of(constant, 12, new EstimationSettings(6, true, 0, null));

        assertThat(fit.seasons()).allSatisfy(terms -> assertThat(terms.lags()).isZero());
    }

    private static Moments moments(double... values) {
        return SeasonalSample.ofInflows(new PeriodSeries(0, values), 1).moments(0);
    }

    private static Moments roundedMoments(double... values) {
        return SeasonalSample.rounded(new PeriodSeries(0, values), 1).moments(0);
    }

    /** Departures from 1000 m3/s follow these weights, by season and lag, with noise of 10 m3/s. */
    private static PeriodSeries simulate(double[][] weights, double annualWeight) {
        Random random = new Random(3);
        double[] departures = new double[60_000];
        for (int at = 12; at < departures.length; at++) {
            double[] own = weights[at % weights.length];
            departures[at] = 10 * random.nextGaussian();
            for (int lag = 1; lag <= 12; lag++) {
                departures[at] += ((lag <= own.length ? own[lag - 1] : 0) + annualWeight / 12) * departures[at - lag];
            }
        }
        return new PeriodSeries(0, departures).map(at -> 1000 + departures[at]);
    }
}
