package io.jusante.io.output.digest;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How much each of some scenarios counts: all alike in a sample, and by its probability in an enumeration. Immutable. */
public final class Weights {
    /** Probabilities are products, so their sum may fall a hair short of a share that it should meet. */
    private static final double ROUNDING = 1e-12;

    private final double[] weights;
    private final double total;
    private final boolean enumerated;

    private Weights(double[] weights, boolean enumerated) {
        this.weights = weights;
        this.enumerated = enumerated;
        total = Arrays.stream(weights).sum();
    }

    public static Weights ofSample(int scenarios) {
        double[] ones = new double[scenarios];
        Arrays.fill(ones, 1);
        return new Weights(ones, false);
    }

    /** Where paths are missing, the statistics are conditional on these. */
    public static Weights ofPaths(double... probabilities) {
        return new Weights(probabilities.clone(), true);
    }

    public boolean isEnumerated() {
        return enumerated;
    }

    /** 1 in a sample, and otherwise the probability. */
    public double of(int scenario) {
        return weights[scenario];
    }

    public double total() {
        return total;
    }

    public double share(int scenario) {
        return weights[scenario] / total;
    }

    /** A path of probability 0 is simulated, but enters no statistic. */
    public IntStream possible() {
        return IntStream.range(0, weights.length).filter(scenario -> weights[scenario] > 0);
    }

    public double mean(IntToDoubleFunction value) {
        return possible()
                        .mapToDouble(scenario -> weights[scenario] * value.applyAsDouble(scenario))
                        .sum()
                / total;
    }

    /**
     * The first scenario with which their probability reaches the share.
     *
     * @param ascending the {@link #possible} scenarios, in the order of some value
     */
    int quantile(int[] ascending, double share) {
        double left = (share - ROUNDING) * total;
        for (int scenario : ascending) {
            left -= weights[scenario];
            if (left <= 0) {
                return scenario;
            }
        }
        return ascending[ascending.length - 1];
    }
}
