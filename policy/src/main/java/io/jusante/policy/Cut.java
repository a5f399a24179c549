package io.jusante.policy;

/**
 * A lower bound on the cost that follows a stage: {@code intercept + slopes . outgoing state}, in thousands of $.
 *
 * @param iteration the iteration that made it, from 1, or {@link #INHERITED}
 */
public record Cut(int iteration, int forwardPass, double intercept, double[] slopes) {
    /** The iteration of a cut that came from another policy. */
    public static final int INHERITED = -1;

    public static final double DOLLARS_PER_UNIT = 1000;
}
