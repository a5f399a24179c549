package io.jusante.io.config;

import org.jspecify.annotations.Nullable;

/**
 * How the inflow model is fitted to a history.
 *
 * @param annualTerm whether the order selection is {@code pacf_annual}
 * @param maxCoefficientMagnitude null for no limit
 */
public record EstimationSettings(
        int maxOrder,
        boolean annualTerm,
        int minObservationsPerSeason,
        @Nullable Double maxCoefficientMagnitude) {

    public static final EstimationSettings DEFAULT = new EstimationSettings(6, false, 30, null);
}
