package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.inflow.Moments;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The correlations among what a season's inflow is regressed on. A variable is named by its lag, 0 being the inflow
 * itself, or is {@link #ANNUAL}.
 */
final class Regressors {
    /** The mean of the twelve months before the inflow. */
    static final int ANNUAL = -1;

    private final SeasonalSample sample;
    private final @Nullable SeasonalSample annual;
    private final double[][] withLag;
    private final double[][] annualWithLag;

    Regressors(SeasonalSample sample, @Nullable SeasonalSample annual, int maxLag) {
        this.sample = sample;
        this.annual = annual;
        withLag = new double[sample.seasons()][maxLag + 1];
        annualWithLag = new double[sample.seasons()][maxLag + 1];
        for (int season = 0; season < sample.seasons(); season++) {
            for (int lag = 0; lag <= maxLag; lag++) {
                withLag[season][lag] = sample.products(season, sample, lag).mean();
                if (annual != null) {
                    int size = Math.max(annual.count(season), sample.count(season - lag));
                    annualWithLag[season][lag] =
                            clampedRatio(annual.products(season, sample, lag).sum(), size);
                }
            }
        }
    }

    SeasonalSample sample() {
        return sample;
    }

    /** Null without an annual term. */
    @Nullable
    Moments annualMoments(int season) {
        return annual == null ? null : annual.moments(season);
    }

    /** Lags 1 to {@code order}, and then the annual mean if it is in use. */
    int[] upTo(int order) {
        IntStream lags = IntStream.rangeClosed(1, order);
        return (annual == null ? lags : IntStream.concat(lags, IntStream.of(ANNUAL))).toArray();
    }

    double[][] among(int season, int[] variables) {
        return Arrays.stream(variables)
                .mapToObj(variable -> between(season, variable, variables))
                .toArray(double[][]::new);
    }

    double[] between(int season, int one, int[] others) {
        return Arrays.stream(others)
                .mapToDouble(other -> between(season, one, other))
                .toArray();
    }

    double between(int season, int one, int other) {
        if (one == other) {
            return 1;
        }
        int newer = Math.min(one, other);
        int older = Math.max(one, other);
        if (newer == ANNUAL) {
            return annualWithLag[season][older];
        }
        return withLag[Math.floorMod(season - newer, sample.seasons())][older - newer];
    }

    private static double clampedRatio(double sum, int count) {
        return count == 0 ? 0 : Math.clamp(sum / count, -1, 1);
    }
}
