package io.jusante.policy;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one iteration reached and took. Bounds are in $.
 *
 * @param upperBoundMean over the {@link #policyPaths}, as is the deviation; both are 0 and mean nothing if there is none
 * @param innerUpperBound the guaranteed bound, if this iteration evaluated it
 * @param elapsedMillis training time up to the end of this iteration, earlier runs of the same training included
 * @param steeredPaths how many of the forward paths did not follow the policy, so that their cost is not its cost
 * @param innerBoundFailure why the guaranteed bound was due and could not be evaluated
 * @param exact whether every node was solved, so that {@code upperBoundMean} is the policy's risk-adjusted cost
 */
public record IterationRecord(
        @JsonProperty("iteration") int iteration,
        @JsonProperty("lower_bound") double lowerBound,
        @JsonProperty("upper_bound_mean") double upperBoundMean,
        @JsonProperty("upper_bound_deviation") double upperBoundDeviation,
        @JsonProperty("inner_upper_bound") @Nullable Double innerUpperBound,
        @JsonProperty("cuts_added") int cutsAdded,
        @JsonProperty("cuts_removed") int cutsRemoved,
        @JsonProperty("cuts_active") long cutsActive,
        @JsonProperty("forward_passes") int forwardPasses,
        @JsonProperty("lp_solves") long lpSolves,
        @JsonProperty("forward_millis") long forwardMillis,
        @JsonProperty("backward_millis") long backwardMillis,
        @JsonProperty("total_millis") long totalMillis,
        @JsonProperty("elapsed_millis") long elapsedMillis,
        @JsonProperty("steered_paths") int steeredPaths,
        @JsonProperty("inner_bound_failure") @Nullable String innerBoundFailure,
        @JsonProperty("exact") boolean exact) {

    /** The last iteration that measured the policy's cost. */
    public static Optional<IterationRecord> latestWithPathCost(List<IterationRecord> history) {
        return history.reversed().stream().filter(IterationRecord::hasPathCost).findFirst();
    }

    /** How many forward paths followed the policy. */
    public int policyPaths() {
        return forwardPasses - steeredPaths;
    }

    public boolean hasPathCost() {
        return policyPaths() > 0;
    }

    public IterationRecord withoutInnerUpperBound() {
        return new IterationRecord(
                iteration,
                lowerBound,
                upperBoundMean,
                upperBoundDeviation,
                null,
                cutsAdded,
                cutsRemoved,
                cutsActive,
                forwardPasses,
                lpSolves,
                forwardMillis,
                backwardMillis,
                totalMillis,
                elapsedMillis,
                steeredPaths,
                innerBoundFailure,
                exact);
    }

    /** The statistical gap, as a fraction of the mean cost. It can be negative, and is NaN without a path cost. */
    public double gap() {
        return hasPathCost() ? (upperBoundMean - lowerBound) / Math.max(1, Math.abs(upperBoundMean)) : Double.NaN;
    }
}
