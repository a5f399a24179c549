package io.jusante.io.newave.deck;

import java.util.List;
import java.util.Map;

/**
 * The submarkets, with their means over the load blocks in MW.
 *
 * @param limitsMw each direction as {@code sistema.dat} names it comes just before its reverse
 * @param loadsMw by submarket, with the additional loads
 */
public record Network(
        List<Submarket> submarkets,
        Map<Link, double[]> limitsMw,
        Map<Link, double[]> minimumsMw,
        Map<Integer, double[]> loadsMw,
        List<SmallPlants> smallPlants) {

    /** A kind of plant that is not dispatched, numbered within its submarket. */
    public record Source(int submarket, int number) {}

    public record SmallPlants(Source source, double[] mw) {}

    public double highestDeficitCost() {
        return submarkets.stream()
                .flatMap(submarket -> submarket.tiers().stream())
                .mapToDouble(Submarket.DeficitTier::costPerMwh)
                .max()
                .orElseThrow();
    }
}
