package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which entities have noise: every hydro, and some of the buses and sources.
 *
 * @param noisyBuses ascending positions
 * @param noisySources ascending positions
 */
public record NoiseLayout(int hydros, int buses, int sources, int[] noisyBuses, int[] noisySources) {

    /** The positions of the entities of a class that have noise, ascending. */
    public int[] members(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> IntStream.range(0, hydros).toArray();
            case LOAD -> noisyBuses;
            case AVAILABILITY -> noisySources;
        };
    }

    public boolean isNoisy(NoiseClass kind, int position) {
        return kind == NoiseClass.INFLOW || Arrays.binarySearch(members(kind), position) >= 0;
    }

    /** The number of entities with noise. */
    public int dimension() {
        return hydros + noisyBuses.length + noisySources.length;
    }

    /** The number of entities of a class, with noise or without. */
    public int size(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> hydros;
            case LOAD -> buses;
            case AVAILABILITY -> sources;
        };
    }

    public Noise zero() {
        return new Noise(new double[hydros], new double[buses], new double[sources]);
    }

    /** How many noisy entities precede those of a class. */
    int offset(NoiseClass kind) {
        return switch (kind) {
            case INFLOW -> 0;
            case LOAD -> hydros;
            case AVAILABILITY -> hydros + noisyBuses.length;
        };
    }
}
