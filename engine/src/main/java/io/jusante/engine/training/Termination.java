package io.jusante.engine.training;

/** Why training ended. */
public enum Termination {
    ITERATION_LIMIT,
    TIME_LIMIT,
    BOUND_STALLING,
    SIMULATION_BASED,
    GRACEFUL_SHUTDOWN
}
