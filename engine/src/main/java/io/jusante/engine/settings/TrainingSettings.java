package io.jusante.engine.settings;

import org.jspecify.annotations.Nullable;

/**
 * The choices of a training run.
 *
 * @param innerBound null when no guaranteed upper bound is wanted
 * @param keepAllStates whether every visited state is kept, rather than only the recent ones
 */
public record TrainingSettings(
        int forwardPasses,
        Stopping stopping,
        Acceleration acceleration,
        CutSelectionSettings cutSelection,
        @Nullable InnerBoundSettings innerBound,
        RetryLimits retries,
        boolean keepAllStates) {}
