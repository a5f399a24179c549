package io.jusante.policy;

/**
 * A limit on the state that leaves a stage, {@code intercept + slopes . outgoing state <= 0}, beyond which some later
 * stage cannot keep its hard limits.
 *
 * @param iteration the iteration that made it, from 1, or {@link Cut#INHERITED}
 * @param opening which of the node's outcomes had no solution: on a chain, an opening of the next stage
 * @param state the outgoing state from which it had none
 */
public record FeasibilityCut(int iteration, int opening, double intercept, double[] slopes, double[] state) {
    /** As a share of the terms' size. A solver's own states may lie this far outside. */
    private static final double TOLERANCE = 1e-6;

    /** Whether the state lies beyond the limit by more than rounding. */
    public boolean excludes(double[] outgoing) {
        double excess = intercept;
        double size = 1 + Math.abs(intercept);
        for (int index = 0; index < slopes.length; index++) {
            excess += slopes[index] * outgoing[index];
            size += Math.abs(slopes[index] * outgoing[index]);
        }
        return excess > TOLERANCE * size;
    }
}
