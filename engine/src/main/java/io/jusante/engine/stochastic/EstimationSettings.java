package io.jusante.engine.stochastic;

import org.jspecify.annotations.Nullable;

/**
 * How an inflow model is fitted to history.
 *
 * @param annualTerm whether the mean of the last twelve months is a regressor too
 * @param minObservations a season with fewer observations earns a warning
 * @param maxCoefficient a season with a larger coefficient falls to order 0; null for no limit
 */
public record EstimationSettings(
        int maxOrder,
        boolean annualTerm,
        int minObservations,
        @Nullable Double maxCoefficient) {

    /** The highest order of any model, fitted or supplied. */
    public static final int ORDER_LIMIT = 60;

    public static final EstimationSettings DEFAULTS = new EstimationSettings(6, false, 30, null);
}
