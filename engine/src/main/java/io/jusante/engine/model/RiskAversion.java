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

    /** The weights that turn these costs into their risk-adjusted value. Among equal costs the first enter the tail. */
    public double[] weights(double[] costs, double[] probabilities) {
        if (isNeutral()) {
            return probabilities.clone();
        }
        Integer[] dearestFirst = new Integer[costs.length];
        Arrays.setAll(dearestFirst, outcome -> outcome);
        Arrays.sort(dearestFirst, Comparator.comparingDouble(outcome -> -costs[outcome]));
        double[] weights = new double[costs.length];
        double unspent = lambda;
        for (int outcome : dearestFirst) {
            double tailWeight = Math.min(unspent, lambda * probabilities[outcome] / alpha);
            weights[outcome] = (1 - lambda) * probabilities[outcome] + tailWeight;
            unspent -= tailWeight;
        }
        return weights;
    }
}
