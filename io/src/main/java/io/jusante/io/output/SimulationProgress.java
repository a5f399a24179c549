package io.jusante.io.output;

/** Told how a simulation is going, from any of a rank's threads but by one at a time. */
@FunctionalInterface
public interface SimulationProgress {
    /** On several ranks, the count is an estimate from this rank's share until the end. */
    void scenariosDone(int done, int total);
}
