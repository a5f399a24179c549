package io.jusante.api;

import io.jusante.policy.IterationRecord;
import java.time.Duration;
import java.util.OptionalDouble;

/** What one iteration of training reached. Costs are present values in $. */
public final class Iteration {
    private final IterationRecord facts;

    Iteration(IterationRecord facts) {
        this.facts = facts;
    }

    /** Counts from 1, and goes on across resumes. */
    public int number() {
        return facts.iteration();
    }

    /** No policy costs less than this. */
    public double lowerBound() {
        return facts.lowerBound();
    }

    /**
     * The mean cost of the forward paths that followed the policy, or NaN if none did. It estimates an upper bound only
     * in risk-neutral, in-sample training.
     */
    public double meanPathCost() {
        return facts.hasPathCost() ? facts.upperBoundMean() : Double.NaN;
    }

    /** The optimum is at most this. Present at the iterations that {@code upper_bound_evaluation} names. */
    public OptionalDouble guaranteedUpperBound() {
        Double bound = facts.innerUpperBound();
        return bound == null ? OptionalDouble.empty() : OptionalDouble.of(bound);
    }

    /** Training time so far, that of resumed runs included. */
    public Duration elapsed() {
        return Duration.ofMillis(facts.elapsedMillis());
    }

    @Override
    public String toString() {
        return "iteration " + number() + ", lower bound " + lowerBound();
    }
}
