package io.jusante.engine.stochastic.inflow;

/**
 * A mean and a standard deviation.
 *
 * @param floor the value that multiplicative noise keeps an inflow above; additive noise ignores it
 */
public record Moments(double mean, double deviation, double floor) {
    public static final Moments ZERO = new Moments(0, 0);

    public Moments(double mean, double deviation) {
        this(mean, deviation, 0);
    }

    /** How many deviations a value lies above the mean; 0 if there is no spread. */
    public double standardise(double value) {
        return deviation == 0 ? 0 : (value - mean) / deviation;
    }

    public double meanAboveFloor() {
        return mean - floor;
    }

    public Moments withFloor(double other) {
        return new Moments(mean, deviation, other);
    }
}
