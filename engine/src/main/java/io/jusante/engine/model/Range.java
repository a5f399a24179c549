package io.jusante.engine.model;

import java.util.List;

/** A closed interval; either end may be infinite. */
public record Range(double min, double max) {
    public static final Range ZERO = new Range(0, 0);
    public static final Range NON_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** People write 1e20 or the like for "no limit". No flow, power or volume comes near this one. */
    private static final double NO_LIMIT = 1e12;

    /** Whether a limit of equipment is so far out that it stands for none. */
    public static boolean isUnlimited(double limit) {
        return Math.abs(limit) >= NO_LIMIT;
    }

    /** This range of a flow, power or volume, with infinity at each end that stands for no limit. */
    public Range opened() {
        return new Range(
                min <= -NO_LIMIT ? Double.NEGATIVE_INFINITY : min, max >= NO_LIMIT ? Double.POSITIVE_INFINITY : max);
    }

    /** The range of a sum of values, one from each. */
    public static Range sum(List<Range> ranges) {
        return ranges.stream().reduce(ZERO, (one, other) -> new Range(one.min + other.min, one.max + other.max));
    }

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
