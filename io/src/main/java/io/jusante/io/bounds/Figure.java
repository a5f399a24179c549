package io.jusante.io.bounds;

import io.jusante.policy.IterationRecord;

/** A claim that a run makes, unless a {@link Caveat} voids it. */
public enum Figure {
    /** The optimum is at least the first stage's value under the cuts. */
    LOWER_BOUND,
    /** The optimum is at most the expected cost of the forward paths. */
    PATH_COST,
    /** The optimum is at most the risk-adjusted cost of an enumerated forward pass. That rests on no premise. */
    EXACT_COST,
    /** The optimum is at most the expected cost of the simulated scenarios. */
    SIMULATED_COST,
    /** The optimum is at most the value of the inner approximation. */
    GUARANTEED_BOUND,
    /** A lower bound that stalls has reached the optimum. */
    CONVERGENCE;

    /** What the cost of an iteration's forward pass claims. */
    public static Figure costOf(IterationRecord iteration) {
        return iteration.exact() ? EXACT_COST : PATH_COST;
    }
}
