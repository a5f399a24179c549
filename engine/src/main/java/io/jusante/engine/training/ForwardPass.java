package io.jusante.engine.training;

/** Follows the policy as it stands, to find what it costs and the states at which it needs cuts. */
interface ForwardPass {
    Walk run(int iteration, Shortcuts shortcuts);

    /** Readies the next iteration's pass, once the policy has all of this one but its lower bound. */
    default void prepare(int iteration, Walk previous) {}
}
