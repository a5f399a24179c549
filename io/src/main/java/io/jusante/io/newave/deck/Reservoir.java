package io.jusante.io.newave.deck;

import java.util.List;

/**
 * A plant's lake. One that does not regulate from month to month has a single volume.
 *
 * @param level in m, by volume
 * @param area in km², by level
 */
public record Reservoir(double minHm3, double maxHm3, Polynomial level, Polynomial area, List<Double> evaporationMm) {
    public double usefulHm3() {
        return maxHm3 - minHm3;
    }

    /** The total volume at a percentage of the useful one. */
    public double volumeAt(double percent) {
        return Math.min(maxHm3, minHm3 + percent / 100 * usefulHm3());
    }
}
