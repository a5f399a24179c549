package io.jusante.engine.model;

/**
 * Incremental inflow of hydro h: {@code base[h] + sum over l of lagWeights[l][h] * memory[l][h] + sigma[h] * noise}.
 *
 * @param lagWeights one array for each of the study's lags, newest first
 */
public record InflowEquation(double[] base, double[][] lagWeights, double[] sigma) {}
