package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.estimation.HydroFit.Reason;
import io.jusante.engine.stochastic.estimation.HydroFit.Reduction;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits one hydro's model for multiplicative noise: the inflow above its floor is predicted by a constant and by the
 * lags above theirs, with no weight below 0. Weighing the errors by the prediction would suit the noise, but loses the
 * record's autocorrelations.
 */
final class NonNegativeFit {
    private final SeasonalSample sample;
    private final EstimationSettings settings;
    private final YuleWalker orders;
    private final PeriodSeries excess;
    private final @Nullable SeasonalSample trailingYear;

    NonNegativeFit(SeasonalSample sample, EstimationSettings settings) {
        this.sample = sample;
        this.settings = settings;
        orders = new YuleWalker(sample, settings);
        excess = sample.aboveFloor();
        trailingYear = settings.annualTerm() ? sample.trailingYear() : null;
    }

    HydroFit run() {
        List<InflowTerms> seasons = new ArrayList<>();
        List<Reduction> reductions = new ArrayList<>();
        for (int season = 0; season < sample.seasons(); season++) {
            // Even a first lag that is not significant keeps the record's correlation between neighbouring periods.
            int order = Math.max(orders.selectOrder(season, settings.maxOrder()), Math.min(1, settings.maxOrder()));
            InflowTerms terms = fit(season, order);
            if (settings.forbids(terms.coefficients())) {
                reductions.add(new Reduction(season, terms.order(), 0, new double[0], Reason.MAGNITUDE_BOUND));
                terms = fit(season, 0);
            }
            seasons.add(terms);
        }
        return new HydroFit(ModelSpread.matchedToRecord(seasons), reductions);
    }

    private InflowTerms fit(int season, int order) {
        Moments moments = sample.moments(season);
        Moments yearly = yearlyMoments(season);
        int reach = yearly == null ? order : Math.max(order, InflowTerms.ANNUAL_LAGS);
        int[] dates = Arrays.stream(PeriodSeries.ordinalsOf(List.of(excess), season, sample.seasons()))
                .filter(date -> IntStream.rangeClosed(0, reach).allMatch(lag -> excess.has(date - lag)))
                .toArray();
        if (moments.deviation() == 0 || dates.length < 2) {
            return InflowTerms.whiteNoise(moments);
        }
        double leastConstant = InflowTerms.LEAST_CONSTANT_SHARE * moments.meanAboveFloor();
        double[] weights = NonNegativeLeastSquares.solve(
                columns(season, order, yearly != null, dates), at(dates, date -> excess.at(date) - leastConstant));
        double annualWeight = yearly == null ? 0 : weights[order + 1];
        double mean = leastConstant + weights[0];
        mean += annualWeight
                * meanOfYearBefore(season, past -> sample.moments(past).meanAboveFloor());
        for (int lag = 1; lag <= order; lag++) {
            mean += weights[lag] * sample.moments(season - lag).meanAboveFloor();
        }
        double scale = moments.meanAboveFloor() / mean / moments.deviation();
        int lastUsed = IntStream.rangeClosed(1, order)
                .filter(lag -> weights[lag] > 0)
                .max()
                .orElse(0);
        double[] coefficients = IntStream.rangeClosed(1, lastUsed)
                .mapToDouble(lag ->
                        scale * weights[lag] * sample.moments(season - lag).deviation())
                .toArray();
        InflowTerms.Annual annual =
                yearly == null ? null : new InflowTerms.Annual(scale * annualWeight * yearly.deviation(), yearly);
        return new InflowTerms(moments, coefficients, 1, annual);
    }

    /** The constant, the lags, and then the mean of the year before if it is wanted. A constant lag is all zeros. */
    private double[][] columns(int season, int order, boolean annual, int[] dates) {
        List<double[]> columns = new ArrayList<>();
        columns.add(at(dates, _ -> 1));
        for (int lag : IntStream.rangeClosed(1, order).toArray()) {
            boolean varies = sample.moments(season - lag).deviation() > 0;
            columns.add(at(dates, date -> varies ? excess.at(date - lag) : 0));
        }
        if (annual) {
            columns.add(at(dates, date -> meanOfYearBefore(date, excess::at)));
        }
        return columns.toArray(double[][]::new);
    }

    /** Null if there is no annual term to fit. */
    private @Nullable Moments yearlyMoments(int season) {
        return trailingYear == null || trailingYear.moments(season).deviation() == 0
                ? null
                : trailingYear.moments(season);
    }

    private static double meanOfYearBefore(int period, IntToDoubleFunction value) {
        double sum = 0;
        for (int lag = 1; lag <= InflowTerms.ANNUAL_LAGS; lag++) {
            sum += value.applyAsDouble(period - lag);
        }
        return sum / InflowTerms.ANNUAL_LAGS;
    }

    private static double[] at(int[] dates, IntToDoubleFunction value) {
        return Arrays.stream(dates).mapToDouble(value).toArray();
    }
}
