package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.Mixing;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The correlation between the logarithms of multiplicative noises under which the inflows keep the record's
 * covariances. With x the inflow and p its prediction, both above the floor, E[x x'] = E[p p'] exp(covariance). The
 * correlation of the noises' normal scores is lower, and would make droughts of the whole system too mild.
 */
final class FactorCorrelation implements NoiseCorrelation {
    private static final double LEAST_VARIANCE = 1e-12;

    /** Keeps the weight of a constant river clear of rounding, in m3/s. */
    private static final double LEAST_SIZE = 0.01;

    private final int hydros;
    private final double[] weights;
    private final List<OfSeason> seasons = new ArrayList<>();

    /** @param matrix NaN where either hydro has no noise */
    private record OfSeason(double[][] matrix, int fewestDates) {}

    /** One hydro in one season, on the dates of all hydros; NaN where it has no record. */
    private record Observed(double[] inflows, double[] predictions) {}

    private record Covariance(double value, int dates) {}

    FactorCorrelation(List<SeasonalSample> samples, List<HydroFit> fits, int seasonCount) {
        hydros = samples.size();
        weights = samples.stream()
                .mapToDouble(sample -> sample.moments().stream()
                                .mapToDouble(Moments::deviation)
                                .sum()
                        / seasonCount)
                .map(deviation -> Math.sqrt(deviation + LEAST_SIZE))
                .toArray();
        List<PeriodSeries> inflows =
                samples.stream().map(SeasonalSample::aboveFloor).toList();
        for (int season = 0; season < seasonCount; season++) {
            int[] dates = PeriodSeries.ordinalsOf(inflows, season, seasonCount);
            List<Observed> observed = new ArrayList<>();
            for (int hydro = 0; hydro < hydros; hydro++) {
                observed.add(new Observed(
                        Arrays.stream(dates).mapToDouble(inflows.get(hydro)::at).toArray(),
                        predictions(
                                samples.get(hydro), fits.get(hydro).seasons().get(season), dates)));
            }
            seasons.add(correlate(observed));
        }
    }

    @Override
    public double[][] pooled() {
        double[][] means = new double[hydros][hydros];
        for (int one : IntStream.range(0, hydros).toArray()) {
            Arrays.setAll(
                    means[one],
                    other -> seasons.stream()
                            .mapToDouble(season -> season.matrix[one][other])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }
        return madeConsistent(means);
    }

    @Override
    public Optional<double[][]> ofSeason(int season) {
        return Optional.of(seasons.get(season))
                .filter(own -> own.fewestDates >= DATES_FOR_OWN_PROFILE)
                .map(own -> madeConsistent(own.matrix));
    }

    /** A lag from before the record is taken at its mean. */
    private static double[] predictions(SeasonalSample sample, InflowTerms terms, int[] dates) {
        double[] predictions = new double[dates.length];
        Arrays.fill(predictions, terms.moments().meanAboveFloor());
        for (int place = 0; place < dates.length; place++) {
            for (int lag = 1; lag <= terms.lags(); lag++) {
                int date = dates[place] - lag;
                Moments past = sample.moments(date);
                if (sample.raw().has(date)) {
                    predictions[place] +=
                            terms.lagWeight(lag, past) * (sample.raw().at(date) - past.mean());
                }
            }
        }
        return predictions;
    }

    private static OfSeason correlate(List<Observed> observed) {
        double[] deviations = observed.stream()
                .mapToDouble(hydro -> covariance(hydro, hydro).value)
                .map(variance -> variance > LEAST_VARIANCE ? Math.sqrt(variance) : Double.NaN)
                .toArray();
        double[][] matrix = new double[deviations.length][deviations.length];
        int fewestDates = Integer.MAX_VALUE;
        for (int one = 0; one < matrix.length; one++) {
            for (int other = 0; other < one; other++) {
                Covariance shared = covariance(observed.get(one), observed.get(other));
                fewestDates = Math.min(fewestDates, shared.dates);
                matrix[one][other] = Math.clamp(shared.value / (deviations[one] * deviations[other]), -1, 1);
                matrix[other][one] = matrix[one][other];
            }
        }
        return new OfSeason(matrix, fewestDates);
    }

    /** Of the logarithms of the two noises, over the dates that both have. */
    private static Covariance covariance(Observed one, Observed other) {
        int[] dates = IntStream.range(0, one.inflows.length)
                .filter(date -> !Double.isNaN(one.inflows[date] + other.inflows[date]))
                .toArray();
        double ratio = relativeProduct(one.inflows, other.inflows, dates)
                / relativeProduct(one.predictions, other.predictions, dates);
        return new Covariance(dates.length < 2 ? Double.NaN : StrictMath.log(ratio), dates.length);
    }

    /** The mean of the products over the product of the means. */
    private static double relativeProduct(double[] x, double[] y, int[] dates) {
        double sumX = 0;
        double sumY = 0;
        double products = 0;
        for (int date : dates) {
            sumX += x[date];
            sumY += y[date];
            products += x[date] * y[date];
        }
        return dates.length * products / (sumX * sumY);
    }

    /**
     * Pairs that were estimated one by one may contradict each other, which shows as negative eigenvalues. Clipping
     * those of a weighted matrix makes the small rivers give way to the large.
     */
    private double[][] madeConsistent(double[][] pairs) {
        double[][] matrix = new double[hydros][hydros];
        if (hydros == 0) {
            return matrix;
        }
        for (int one = 0; one < hydros; one++) {
            for (int other = 0; other < hydros; other++) {
                double known = Double.isNaN(pairs[one][other]) ? 0 : pairs[one][other];
                matrix[one][other] = weights[one] * weights[other] * (one == other ? 1 : known);
            }
        }
        int[] all = IntStream.range(0, hydros).toArray();
        double[][] root = Mixing.of(new Correlation.Group("hydros", NoiseClass.INFLOW, all, matrix))
                .root();
        double[] lengths = Arrays.stream(root)
                .mapToDouble(row -> Math.sqrt(LinearSystem.dot(row, row)))
                .toArray();
        for (int one = 0; one < hydros; one++) {
            matrix[one][one] = 1;
            for (int other = 0; other < one; other++) {
                double cosine = LinearSystem.dot(root[one], root[other]) / (lengths[one] * lengths[other]);
                matrix[one][other] = Math.clamp(cosine, -1, 1);
                matrix[other][one] = matrix[one][other];
            }
        }
        return matrix;
    }
}
