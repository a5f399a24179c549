package io.jusante.engine.model;

import java.util.Arrays;
import java.util.Comparator;

/**
 * A blend of the mean and the conditional value at risk.
 *
 * @param alpha the share of dearest outcomes that forms the tail
 * @param lambda the weight of the tail's mean
 */
public record RiskAversion(double alpha, double lambda) {
    public static final RiskAversion NEUTRAL = new RiskAversion(1, 0);

    public boolean isNeutral() {
        return lambda == 0 || alpha == 1;
    }

    /** The weights that turn these equally likely costs into their risk-adjusted value. */
    public double[] weights(double[] costs) {
        int count = costs.length;
        double[] weights = new double[count];
        if (isNeutral()) {
            Arrays.fill(weights, 1.0 / count);
            return weights;
        }
        Integer[] dearestFirst = new Integer[count];
        Arrays.setAll(dearestFirst, outcome -> outcome);
        Arrays.sort(dearestFirst, Comparator.comparingDouble(outcome -> -costs[outcome]));
        double unspent = lambda;
        for (int outcome : dearestFirst) {
            double tailWeight = Math.min(unspent, lambda / (alpha * count));
            weights[outcome] = (1 - lambda) / count + tailWeight;
            unspent -= tailWeight;
        }
        return weights;
    }

    public double value(double[] costs) {
        double[] weights = weights(costs);
        double value = 0;
        for (int outcome = 0; outcome < costs.length; outcome++) {
            value += weights[outcome] * costs[outcome];
        }
        return value;
    }
}
