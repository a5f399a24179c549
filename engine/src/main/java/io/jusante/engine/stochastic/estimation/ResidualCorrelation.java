package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The correlation between hydros of what their own past does not explain. */
final class ResidualCorrelation implements NoiseCorrelation {
    private final List<PeriodSeries> residuals;
    private final int seasons;

    /** @param residuals by hydro */
    ResidualCorrelation(List<PeriodSeries> residuals, int seasons) {
        this.residuals = residuals;
        this.seasons = seasons;
    }

    /** @param terms by season; their annual terms play no part */
    static PeriodSeries residuals(SeasonalSample sample, List<InflowTerms> terms) {
        PeriodSeries standardised = sample.standardised();
        return standardised.map(ordinal -> {
            InflowTerms season = terms.get(Math.floorMod(ordinal, terms.size()));
            double residual = standardised.at(ordinal);
            for (int lag = 1; lag <= season.order(); lag++) {
                residual -= season.coefficient(lag) * standardised.at(ordinal - lag);
            }
            return residual;
        });
    }

    @Override
    public double[][] pooled() {
        return matrix(0, 1, 0).orElseThrow();
    }

    @Override
    public Optional<double[][]> ofSeason(int season) {
        return matrix(season, seasons, DATES_FOR_OWN_PROFILE);
    }

    private Optional<double[][]> matrix(int phase, int stride, int fewestDates) {
        int hydros = residuals.size();
        int[] ordinals = PeriodSeries.ordinalsOf(residuals, phase, stride);
        double[][] aligned = residuals.stream()
                .map(hydro -> Arrays.stream(ordinals).mapToDouble(hydro::at).toArray())
                .toArray(double[][]::new);
        double[][] matrix = new double[hydros][hydros];
        for (int one = 0; one < hydros; one++) {
            matrix[one][one] = 1;
            for (int other = 0; other < one; other++) {
                double correlation = pearson(aligned[one], aligned[other], fewestDates);
                if (Double.isNaN(correlation)) {
                    return Optional.empty();
                }
                matrix[one][other] = correlation;
                matrix[other][one] = correlation;
            }
        }
        return Optional.of(matrix);
    }

    /** Over the dates that both have; NaN if those are too few. */
    private static double pearson(double[] x, double[] y, int fewestDates) {
        int dates = 0;
        double sumX = 0;
        double sumY = 0;
        for (int at = 0; at < x.length; at++) {
            if (!Double.isNaN(x[at] + y[at])) {
                dates++;
                sumX += x[at];
                sumY += y[at];
            }
        }
        if (dates < Math.max(2, fewestDates)) {
            return dates < fewestDates ? Double.NaN : 0;
        }
        double meanX = sumX / dates;
        double meanY = sumY / dates;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int at = 0; at < x.length; at++) {
            if (!Double.isNaN(x[at] + y[at])) {
                xx += (x[at] - meanX) * (x[at] - meanX);
                xy += (x[at] - meanX) * (y[at] - meanY);
                yy += (y[at] - meanY) * (y[at] - meanY);
            }
        }
        boolean varies = Math.min(xx, yy) > dates * Math.ulp(1.0);
        return varies ? Math.clamp(xy / Math.sqrt(xx * yy), -1, 1) : 0;
    }
}
