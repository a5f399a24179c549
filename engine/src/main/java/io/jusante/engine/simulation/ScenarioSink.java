package io.jusante.engine.simulation;

/** Takes finished scenarios. Every solver thread of a rank calls it, and its failures are UncheckedIOExceptions. */
public interface ScenarioSink {
    /** How many tables each thread may have borrowed at once; at least 1. It changes as their size becomes known. */
    int allowance();

    /** Empty tables for the next scenario. */
    ScenarioTables borrow();

    /**
     * Takes the tables back, filled.
     *
     * @param cost discounted, in $, with the future cost of the last stage if it has one
     */
    void accept(int scenario, double cost, ScenarioTables tables);
}
