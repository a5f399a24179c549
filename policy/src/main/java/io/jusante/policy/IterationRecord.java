package io.jusante.policy;

import org.jspecify.annotations.Nullable;

/**
 * What one iteration reached and took. Bounds are in $.
 *
 * @param innerUpperBound the guaranteed bound, if this iteration evaluated it
 * @param elapsedMillis training time up to the end of this iteration, earlier runs of the same training included
 */
public record IterationRecord(
        int iteration,
        double lowerBound,
        double upperBoundMean,
        double upperBoundDeviation,
        @Nullable Double innerUpperBound,
        int cutsAdded,
        int cutsRemoved,
        long cutsActive,
        int forwardPasses,
        long lpSolves,
        long forwardMillis,
        long backwardMillis,
        long totalMillis,
        long elapsedMillis) {

    /** The statistical gap, as a fraction of the mean cost. It can be negative. */
    public double gap() {
        return (upperBoundMean - lowerBound) / Math.max(1, Math.abs(upperBoundMean));
    }
}
