package io.jusante.engine.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResidualCorrelationTest {

    @Test
    void residualsExistOnlyWhereTheLagsDo() {
        PeriodSeries inflows = new PeriodSeries(0, new double[] {110, 90, 90, 110});
        InflowTerms terms = new InflowTerms(Moments.ZERO, new double[] {0.5}, 1, null);

        assertThat(ResidualCorrelation.residuals(SeasonalSample.ofInflows(inflows, 1), List.of(terms))
                        .values())
                .containsExactly(Double.NaN, -1.5, -0.5, 1.5);
    }

    @Test
    void eachPairIsCorrelatedOverTheDatesThatItShares() {
        PeriodSeries early = new PeriodSeries(0, new double[] {50, 1, 2, 3});
        PeriodSeries late = new PeriodSeries(1, new double[] {1, 3, 2, -70});
        PeriodSeries constant = new PeriodSeries(0, new double[] {0.1, 0.1, 0.1, 0.1, 0.1});

        double[][] matrix = new ResidualCorrelation(List.of(early, late, constant), 1).pooled();

        assertThat(matrix[0]).containsExactly(new double[] {1, 0.5, 0}, within(1e-15));
        assertThat(matrix[2]).containsExactly(0, 0, 1);
    }

    @Test
    void aSeasonNeedsThirtySharedDatesForAProfileOfItsOwn() {
        PeriodSeries series = new PeriodSeries(0, new double[59]).map(at -> at % 7);
        ResidualCorrelation correlation = new ResidualCorrelation(List.of(series, series), 2);

        assertThat(correlation.ofSeason(0).orElseThrow()[0][1]).isCloseTo(1, within(1e-15));
        assertThat(correlation.ofSeason(1)).isEmpty();
    }
}
