package io.jusante.engine.settings;

import org.jspecify.annotations.Nullable;

/**
 * The choices of a training run.
 *
 * @param forwardPasses under enumeration, the number of paths
 * @param enumerated whether an iteration solves every node of a tree, rather than those of sampled paths
 * @param innerBound null when no guaranteed upper bound is wanted
 * @param keepAllStates whether every visited state is kept, rather than only the recent ones
 */
public record TrainingSettings(
        int forwardPasses,
        boolean enumerated,
        Stopping stopping,
        Acceleration acceleration,
        CutSelectionSettings cutSelection,
        @Nullable InnerBoundSettings innerBound,
        RetryLimits retries,
        boolean keepAllStates) {

    public TrainingSettings withForwardPasses(int count) {
        return new TrainingSettings(
                count, enumerated, stopping, acceleration, cutSelection, innerBound, retries, keepAllStates);
    }
}
