package io.jusante.engine.model;

/** A closed interval; either end may be infinite. */
public record Range(double min, double max) {
    public static final Range ZERO = new Range(0, 0);
    public static final Range NON_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public double width() {
        return max - min;
    }

    public static Range upTo(double max) {
        return new Range(0, max);
    }

    public static Range exactly(double value) {
        return new Range(value, value);
    }

    public static Range atLeast(double min) {
        return new Range(min, Double.POSITIVE_INFINITY);
    }

    public static Range atMost(double max) {
        return new Range(Double.NEGATIVE_INFINITY, max);
    }
}
