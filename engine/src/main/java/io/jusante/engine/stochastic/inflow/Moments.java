package io.jusante.engine.stochastic.inflow;

/** A mean and a standard deviation. */
public record Moments(double mean, double deviation) {
    public static final Moments ZERO = new Moments(0, 0);

    /** How many deviations a value lies above the mean; 0 if there is no spread. */
    public double standardise(double value) {
        return deviation == 0 ? 0 : (value - mean) / deviation;
    }
}
