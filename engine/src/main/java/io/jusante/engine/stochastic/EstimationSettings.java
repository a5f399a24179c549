package io.jusante.engine.stochastic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How an inflow model is fitted to history.
 *
 * @param annualTerm whether the mean of the last twelve months is a regressor too
 * @param minObservations a season with fewer observations earns a warning
 * @param maxCoefficient a season with a larger coefficient falls to order 0; null for no limit
 * @param multiplicative whether noise multiplies an inflow's prediction, fitted or supplied, instead of adding to it
 * @param roundsToConstants whether a season in which most values round to one integer is constant, as in Cobre
 */
public record EstimationSettings(
        int maxOrder,
        boolean annualTerm,
        int minObservations,
        @Nullable Double maxCoefficient,
        boolean multiplicative,
        boolean roundsToConstants) {

    /** The highest order of any model, fitted or supplied. */
    public static final int ORDER_LIMIT = 60;

    public static final EstimationSettings DEFAULTS = new EstimationSettings(6, false, 30, null);

    /** With additive noise. */
    public EstimationSettings(int maxOrder, boolean annualTerm, int minObservations, @Nullable Double maxCoefficient) {
        this(maxOrder, annualTerm, minObservations, maxCoefficient, false, false);
    }

    /** Whether any of these is larger than a coefficient may be. */
    public boolean forbids(double[] coefficients) {
        Double limit = maxCoefficient;
        return limit != null && Arrays.stream(coefficients).anyMatch(phi -> Math.abs(phi) > limit);
    }
}
