package io.jusante.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The policy's estimate of the cost that follows a stage, and its slopes, at one state. */
public final class FutureCost {
    private final List<StateVariable> variables;
    private final double dollars;
    private final double[] slopes;

    FutureCost(List<StateVariable> variables, double dollars, double[] slopes) {
        this.variables = variables;
        this.dollars = dollars;
        this.slopes = slopes;
    }

    static FutureCost infeasible(List<StateVariable> variables) {
        double[] slopes = new double[variables.size()];
        Arrays.fill(slopes, Double.NaN);
        return new FutureCost(variables, Double.POSITIVE_INFINITY, slopes);
    }

    /**
     * False if training has found that some later stage cannot keep its hard limits from this state. The cost is then
     * infinite, and the slopes and water values are NaN.
     */
    public boolean isFeasible() {
        return Double.isFinite(dollars);
    }

    /** In $ of the next stage, and risk-adjusted if training was. It is a lower bound, tightest near visited states. */
    public double dollars() {
        return dollars;
    }

    /** The change of the cost with each state variable, in $ per unit, in the order of the state. */
    public double[] slopes() {
        return slopes.clone();
    }

    /** By hydro id, the $ that one more hm3 in its reservoir saves: positive when water is worth keeping. */
    public Map<Integer, Double> waterValues() {
        Map<Integer, Double> values = new TreeMap<>();
        for (int index = 0; index < slopes.length; index++) {
            if (variables.get(index).type().equals("storage")) {
                // Subtracting, unlike negating, makes no negative zero.
                values.put(variables.get(index).entityId(), 0 - slopes[index]);
            }
        }
        return Collections.unmodifiableMap(values);
    }
}
