package io.jusante.api;

/** Follows a run, which waits for each call. Calls may come from any of the run's threads, but one at a time. */
@FunctionalInterface
public interface ProgressListener {
    void iterationFinished(Iteration iteration);

    default void scenariosSimulated(int done, int total) {}

    /** Tells of something that a person should know, such as a policy moved aside or a checkpoint that failed. */
    default void notice(String text) {}
}
