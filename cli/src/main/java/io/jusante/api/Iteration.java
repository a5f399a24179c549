package io.jusante.api;

import io.jusante.io.bounds.Figure;
import io.jusante.policy.IterationRecord;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.Set;

/** What one iteration of training reached. Costs are present values in $. */
public final class Iteration {
    private final IterationRecord facts;
    private final Set<Figure> bounds;

    Iteration(IterationRecord facts, Set<Figure> bounds) {
        this.bounds = bounds;
        this.facts = facts;
    }

    /** Counts from 1, and goes on across resumes. */
    public int number() {
        return facts.iteration();
    }

    /** No policy costs less than this, if {@link #lowerBoundHolds}. */
    public double lowerBound() {
        return facts.lowerBound();
    }

    /** False where a premise fails, such as after a warm start from another system. A warning says which. */
    public boolean lowerBoundHolds() {
        return bounds.contains(Figure.LOWER_BOUND);
    }

    /**
     * The mean cost of the forward paths that followed the policy, or NaN if none did. In enumerated training it is the
     * {@link #exactUpperBound}.
     */
    public double meanPathCost() {
        return facts.hasPathCost() ? facts.upperBoundMean() : Double.NaN;
    }

    /** Whether the mean path cost estimates an upper bound, as it does in risk-neutral, in-sample training. */
    public boolean meanPathCostIsUpperBound() {
        return facts.hasPathCost() && bounds.contains(Figure.costOf(facts));
    }

    /**
     * The risk-adjusted cost of the policy that this iteration began with, which the optimum cannot exceed. Present in
     * enumerated training, unless that policy missed a hard limit.
     */
    public OptionalDouble exactUpperBound() {
        return facts.exact() && facts.hasPathCost()
                ? OptionalDouble.of(facts.upperBoundMean())
                : OptionalDouble.empty();
    }

    /**
     * The optimum is at most this. Present at the iterations that {@code upper_bound_evaluation} names, unless the
     * evaluation or one of its premises failed.
     */
    public OptionalDouble guaranteedUpperBound() {
        Double bound = facts.innerUpperBound();
        return bound == null || !bounds.contains(Figure.GUARANTEED_BOUND)
                ? OptionalDouble.empty()
                : OptionalDouble.of(bound);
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
