package io.jusante.io.synthetic;

import io.jusante.engine.model.RiskAversion;

/**
 * What to generate.
 *
 * @param stages months, from a January on
 * @param lags the order of every plant's inflow model
 * @param scenarios how many to simulate; 0 for no simulation
 */
public record Blueprint(
        int hydros,
        int thermals,
        int buses,
        int stages,
        int blocks,
        int lags,
        int openings,
        int forwardPasses,
        int iterations,
        int scenarios,
        RiskAversion risk,
        long seed) {}
