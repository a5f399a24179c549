package io.jusante.policy;

/**
 * A limit on the state that leaves a stage, {@code intercept + slopes . outgoing state <= 0}, beyond which some later
 * stage cannot keep its hard limits.
 *
 * @param iteration the iteration that made it, from 1, or {@link Cut#INHERITED}
 * @param opening the opening of the next stage that had no solution
 * @param state the outgoing state from which it had none
 */
public record FeasibilityCut(int iteration, int opening, double intercept, double[] slopes, double[] state) {}
