package io.jusante.policy;

/**
 * A state that leaves a stage, with an upper bound on the cost that follows it, in thousands of $.
 *
 * @param lipschitz the largest slope assumed of that cost, in thousands of $ per unit of state
 */
public record Vertex(int iteration, int forwardPass, double[] state, double upperBound, double lipschitz) {}
