package io.jusante.io.output;

import java.util.Arrays;

/** A mean over equally likely paths. */
public record Estimate(double mean, double deviation, int count) {
    private static final double NORMAL_97_5 = 1.96;

    /** Sums in the order given. There must be at least one value. */
    public static Estimate of(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Estimate(mean, values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : 0, values.length);
    }

    /** Half the width of the mean's 95% confidence interval. */
    public double halfWidth() {
        return count > 1 ? NORMAL_97_5 * deviation / Math.sqrt(count) : 0;
    }
}
