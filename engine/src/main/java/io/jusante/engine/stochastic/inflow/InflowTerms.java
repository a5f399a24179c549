package io.jusante.engine.stochastic.inflow;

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
