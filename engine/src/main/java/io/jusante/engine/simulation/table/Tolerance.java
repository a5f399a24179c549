package io.jusante.engine.simulation.table;

/** Tells a solver's rounding from a real difference. */
public final class Tolerance {
    /** The smallest deficit or violation that counts as one, in its own unit. */
    public static final double NEGLIGIBLE = 1e-6;

    private Tolerance() {}

    public static boolean reaches(double value, double limit) {
        return value >= limit - NEGLIGIBLE;
    }
}
