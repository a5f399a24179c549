package io.jusante.engine.stochastic.inflow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One hydro's inflow model at one stage, or in one season.
 *
 * @param coefficients standardised, newest lag first
 * @param residualRatio the deviation of the noise, as a share of the inflow's
 */
public record InflowTerms(
        Moments moments,
        double[] coefficients,
        double residualRatio,
        @Nullable Annual annual) {
    public static final int ANNUAL_LAGS = 12;

    /** The share of a mean that a fit for multiplicative noise keeps from the lags, so that a dry river flows again. */
    public static final double LEAST_CONSTANT_SHARE = 0.01;

    /** A term in the mean of the last twelve months, whose moments these are. */
    public record Annual(double coefficient, Moments moments) {}

    public static InflowTerms whiteNoise(Moments moments) {
        return new InflowTerms(moments, new double[0], 1, null);
    }

    public int order() {
        return coefficients.length;
    }

    /** How many past inflows it reads. */
    public int lags() {
        return annual == null ? order() : Math.max(order(), ANNUAL_LAGS);
    }

    /** Lags count from 1. */
    public double coefficient(int lag) {
        return lag <= order() ? coefficients[lag - 1] : 0;
    }

    /** What the annual term adds to the standardised inflow for each m3/s of a lag. */
    public double annualWeight(int lag) {
        if (annual == null || lag > ANNUAL_LAGS || annual.moments().deviation() == 0) {
            return 0;
        }
        return annual.coefficient() / (ANNUAL_LAGS * annual.moments().deviation());
    }

    /** What one m3/s more of a lag that has these moments adds to the inflow. */
    public double lagWeight(int lag, Moments past) {
        double own = past.deviation() == 0 ? 0 : coefficient(lag) * moments.deviation() / past.deviation();
        return own + annualWeight(lag) * moments.deviation();
    }

    /**
     * The deviation of the logarithm of a factor that adds as much variance as the residual ratio says. The prediction
     * that it multiplies has the rest of the variance.
     */
    double logDeviation() {
        double variance = moments.deviation() * moments.deviation();
        double ofNoise = variance * residualRatio * residualRatio;
        double squaredPrediction = moments.meanAboveFloor() * moments.meanAboveFloor() + variance - ofNoise;
        return ofNoise == 0 ? 0 : Math.sqrt(StrictMath.log1p(ofNoise / squaredPrediction));
    }

    /** With every coefficient scaled, the annual one too, and the variance that this frees given to the noise. */
    public InflowTerms withLagsScaled(double factor) {
        return new InflowTerms(
                moments,
                Arrays.stream(coefficients).map(phi -> factor * phi).toArray(),
                Math.sqrt(1 - factor * factor * (1 - residualRatio * residualRatio)),
                annual == null ? null : new Annual(factor * annual.coefficient(), annual.moments()));
    }

    public InflowTerms withMoments(Moments other) {
        return new InflowTerms(other, coefficients, residualRatio, annual);
    }

    public InflowTerms withCoefficients(double[] others, double ratio) {
        return new InflowTerms(moments, others, ratio, annual);
    }

    public InflowTerms withAnnual(Annual other) {
        return new InflowTerms(moments, coefficients, residualRatio, other);
    }
}
