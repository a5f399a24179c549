package io.jusante.io.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the noise of forward paths comes from.
 *
 * @param seed null only if every scheme is in sample
 * @param historicalYears ascending, or null for every usable year
 */
public record ScenarioSource(
        Scheme inflow,
        Scheme load,
        Scheme ncs,
        @Nullable Long seed,
        @Nullable List<Integer> historicalYears) {

    public static final ScenarioSource IN_SAMPLE =
            new ScenarioSource(Scheme.IN_SAMPLE, Scheme.IN_SAMPLE, Scheme.IN_SAMPLE, null, null);

    public enum Scheme {
        IN_SAMPLE,
        OUT_OF_SAMPLE,
        EXTERNAL,
        /** For inflows only. */
        HISTORICAL
    }

    public boolean isInSample() {
        return inflow == Scheme.IN_SAMPLE && load == Scheme.IN_SAMPLE && ncs == Scheme.IN_SAMPLE;
    }
}
