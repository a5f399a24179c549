package io.jusante.engine.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.stochastic.history.PeriodSeries;
import org.junit.jupiter.api.Test;

class SeriesComparisonTest {

    @Test
    void droughtsAreRunsBelowTheRecordedMeanInStretchesAsLongAsTheRecord() {
        SeriesComparison comparison = SeriesComparison.of(sample(9, 1, 2, 8), sample(1, 1, 1, 9, 4, 6, -1, 6, 1, 1, 1));

        assertThat(comparison.recordedDrought()).isEqualTo(2);
        assertThat(comparison.generatedDroughts()).containsExactly(1, 3);
        assertThat(comparison.generated().getFirst().negativeShare()).isEqualTo(1.0 / 11);
    }

    private static SeasonalSample sample(double... values) {
        return SeasonalSample.ofInflows(new PeriodSeries(0, values), 1);
    }
}
