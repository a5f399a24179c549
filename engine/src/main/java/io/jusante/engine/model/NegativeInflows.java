package io.jusante.engine.model;

/** What happens when the inflow model gives a value below zero. */
public enum NegativeInflows {
    NONE,
    PENALTY,
    TRUNCATION,
    TRUNCATION_WITH_PENALTY;

    public boolean truncates() {
        return this == TRUNCATION || this == TRUNCATION_WITH_PENALTY;
    }

    /** Whether water may be added at a price. */
    public boolean sellsWater() {
        return this == PENALTY || this == TRUNCATION_WITH_PENALTY;
    }
}
