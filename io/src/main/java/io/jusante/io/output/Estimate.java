package io.jusante.io.output;

import io.jusante.io.output.digest.Weights;

/**
 * The mean cost of some paths.
 *
 * @param enumerated whether they are all the paths there are, each with its probability, and so no sample
 */
public record Estimate(double mean, double deviation, int count, boolean enumerated) {
    private static final double NORMAL_97_5 = 1.96;

    /** Sums in the order given. At least one value must have a weight. */
    public static Estimate of(double[] values, Weights weights) {
        double mean = weights.mean(path -> values[path]);
        double squares = weights.possible()
                .mapToDouble(path -> weights.of(path) * (values[path] - mean) * (values[path] - mean))
                .sum();
        double divisor = weights.isEnumerated() ? weights.total() : Math.max(1, values.length - 1);
        return new Estimate(mean, Math.sqrt(squares / divisor), values.length, weights.isEnumerated());
    }

    /** Half the width of the mean's 95% confidence interval; 0 where there is none. */
    public double halfWidth() {
        return count > 1 && !enumerated ? NORMAL_97_5 * deviation / Math.sqrt(count) : 0;
    }
}
