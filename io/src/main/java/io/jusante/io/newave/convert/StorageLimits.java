package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Reservoir;

/**
 * A plant's VMAXT and VMINT, in total hm³. Holding water back keeps a minimum that is no higher than the initial storage
 * and all earlier minimums. One that rises above them needs rain, and a hard limit would be met with bought water.
 *
 * @param firstRise the first stage whose minimum needs rain; the number of stages if none does
 */
record StorageLimits(Hydro hydro, int firstRise) {
    static StorageLimits of(Hydro hydro, int stages) {
        Reservoir lake = hydro.reservoir();
        double assured = hydro.expansion().fills()
                ? lake.minHm3()
                : lake.volumeAt(hydro.entry().initialPercent());
        int stage = 0;
        while (stage < stages && minimum(hydro, stage) <= assured) {
            assured = minimum(hydro, stage);
            stage++;
        }
        return new StorageLimits(hydro, stage);
    }

    double maximum(int stage) {
        return maximum(hydro, stage);
    }

    double hardMinimum(int stage) {
        return stage < firstRise ? minimum(hydro, stage) : hydro.reservoir().minHm3();
    }

    double pricedMinimum(int stage) {
        return stage < firstRise ? hydro.reservoir().minHm3() : minimum(hydro, stage);
    }

    private static double maximum(Hydro hydro, int stage) {
        Reservoir lake = hydro.reservoir();
        return Math.clamp(hydro.valueOr(Hydro.Dated.VMAXT, stage, lake.maxHm3()), lake.minHm3(), lake.maxHm3());
    }

    private static double minimum(Hydro hydro, int stage) {
        return Math.clamp(
                hydro.valueOr(Hydro.Dated.VMINT, stage, 0), hydro.reservoir().minHm3(), maximum(hydro, stage));
    }
}
