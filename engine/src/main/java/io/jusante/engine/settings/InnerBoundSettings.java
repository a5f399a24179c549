package io.jusante.engine.settings;

import org.jspecify.annotations.Nullable;

/**
 * When and how the guaranteed upper bound is evaluated.
 *
 * @param fallbackLipschitz $ per unit of state, used where no constant can be derived
 * @param lipschitzScale safety multiplier of the derived constants
 */
public record InnerBoundSettings(
        int initialIteration,
        int intervalIterations,
        @Nullable Double fallbackLipschitz,
        double lipschitzScale) {}
