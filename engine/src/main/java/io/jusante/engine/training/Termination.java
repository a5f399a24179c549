package io.jusante.engine.training;

/** Why training ended. */
public enum Termination {
    ITERATION_LIMIT,
    TIME_LIMIT,
    BOUND_STALLING,
    SIMULATION_BASED,
    GAP,
    GRACEFUL_SHUTDOWN,
    /** Training threw. The trainer never returns this; it is for whoever records the failure. */
    ERROR;

    /** Whether a stopping rule ended the training, rather than a request or a failure. */
    public boolean isComplete() {
        return this != GRACEFUL_SHUTDOWN && this != ERROR;
    }
}
