package io.jusante.engine.model;

import java.util.List;

/**
 * A load or an availability: one random level per stage, held within limits and then scaled to MW in each block.
 */
public record Profile(double mean, double deviation, Range limits, List<Double> blockScales) {

    public Profile {
        blockScales = List.copyOf(blockScales);
    }

    public double mw(int block, double noise) {
        return Math.clamp(mean + deviation * noise, limits.min(), limits.max()) * blockScales.get(block);
    }
}
