package io.jusante.engine.stochastic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the paths of training or simulation take their noise from.
 *
 * @param seed null if the case gives none, which it may when everything is in sample; the tree's seed then serves
 * @param historicalYears ascending years in which a historical window may start; empty for every usable year
 */
public record ScenarioSource(
        Scheme inflow,
        Scheme load,
        Scheme availability,
        @Nullable Long seed,
        List<Integer> historicalYears) {

    public static final ScenarioSource IN_SAMPLE =
            new ScenarioSource(Scheme.IN_SAMPLE, Scheme.IN_SAMPLE, Scheme.IN_SAMPLE, null, List.of());

    /** How one class of noise is drawn. Only inflows can be historical. */
    public enum Scheme {
        IN_SAMPLE,
        OUT_OF_SAMPLE,
        HISTORICAL,
        EXTERNAL
    }

    public ScenarioSource {
        historicalYears = historicalYears.stream().distinct().sorted().toList();
    }

    public Scheme scheme(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> inflow;
            case LOAD -> load;
            case AVAILABILITY -> availability;
        };
    }

    public boolean isInSample() {
        return inflow == Scheme.IN_SAMPLE && load == Scheme.IN_SAMPLE && availability == Scheme.IN_SAMPLE;
    }
}
