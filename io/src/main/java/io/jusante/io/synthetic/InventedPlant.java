package io.jusante.io.synthetic;

import org.jspecify.annotations.Nullable;

/**
 * An invented hydro plant. Its id is its position.
 *
 * @param localFlow the yearly mean of its own inflow, in m3/s
 * @param naturalFlow that of all the water that reaches it
 * @param usefulVolume in hm3; 0 for a run-of-river plant
 * @param persistence how much of one month's surprise in the inflow carries into the next
 */
record InventedPlant(
        int id,
        Basin basin,
        @Nullable Integer downstream,
        double localFlow,
        double naturalFlow,
        double productivity,
        double usefulVolume,
        double persistence) {

    /**
     * A river with its tributaries.
     *
     * @param wettestMonth 0 for January
     * @param seasonality how far the wettest month lies above the mean, as a share of it
     */
    record Basin(int id, int bus, int wettestMonth, double seasonality) {}

    double meanInflow(int stage) {
        double season = StrictMath.cos(2 * Math.PI * (Math.floorMod(stage, 12) - basin.wettestMonth()) / 12);
        return CaseWriter.rounded(localFlow * (1 + basin.seasonality() * season));
    }

    double meanPowerMw() {
        return naturalFlow * productivity;
    }
}
