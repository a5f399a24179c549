package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Line;
import java.util.List;

/**
 * A thermal plant, with its outages taken off its maximum.
 *
 * @param orderedMw for a GNL plant, the output already ordered for each month of its lag, by block; else empty
 */
public record Thermal(Entry entry, double[] minMw, double[] maxMw, double[] costPerMwh, List<double[]> orderedMw) {
    /** A line of {@code conft.dat}. */
    public record Entry(int code, String name, int submarket, Status status, Line line) {
        public String label() {
            return name + " (" + code + ")";
        }
    }
}
