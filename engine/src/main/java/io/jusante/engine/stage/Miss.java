package io.jusante.engine.stage;

import io.jusante.engine.lp.HardLimit;

/** A hard limit that a solution does not keep, and by how much, in the limit's own unit. */
public record Miss(HardLimit limit, double amount) {}
