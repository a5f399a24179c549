package io.jusante.engine.settings;

/**
 * When training takes shortcuts: steadier trial states and cheaper cuts.
 *
 * @param fewestReservoirs with fewer, plain SDDP soon has cuts everywhere, and is the faster
 * @param fewestPivots the tightest limit on the pivots of an opening
 * @param pathsPerReservoir after so many forward paths, training is plain whatever the gap
 */
public record Acceleration(int fewestReservoirs, int fewestPivots, int pathsPerReservoir) {
    public static final Acceleration DEFAULT = new Acceleration(8, 25, 200);
    public static final Acceleration NONE = new Acceleration(0, 0, 0);
}
