package io.jusante.engine.model;

/**
 * One outcome of a stage, standardised and already correlated. Entities without randomness hold 0.
 *
 * @param inflow by hydro
 * @param load by bus
 * @param availability by non-controllable source
 */
public record Noise(double[] inflow, double[] load, double[] availability) {}
