package io.jusante.io.output.digest;

import io.jusante.engine.simulation.table.Tolerance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How one cell varies over the scenarios. The percentiles of a sample interpolate between its sorted values. Those of
 * enumerated paths are the least values at which the probability is reached.
 *
 * @param shareAboveZero how likely the value is to be more than rounding
 */
public record Spread(
        double mean, double p5, double p25, double p50, double p75, double p95, double max, double shareAboveZero) {
    /** 32 MB of values. More scenarios mean more passes over their digests, never more memory. */
    private static final int VALUES_IN_MEMORY = 8 << 20;

    /** The spread of every cell over these digests, of which there must be at least one. */
    public static List<Spread> ofCells(List<Path> digests, Weights weights, DigestFile file) throws IOException {
        return ofCells(digests, weights, file, VALUES_IN_MEMORY);
    }

    static List<Spread> ofCells(List<Path> digests, Weights weights, DigestFile file, int valuesInMemory)
            throws IOException {
        int cells = file.cells();
        int cellsPerPass = Math.clamp(valuesInMemory / digests.size(), 1, cells);
        float[][] values = new float[cellsPerPass][digests.size()];
        List<Spread> spreads = new ArrayList<>(cells);
        for (int first = 0; first < cells; first += cellsPerPass) {
            int count = Math.min(cellsPerPass, cells - first);
            for (int scenario = 0; scenario < digests.size(); scenario++) {
                float[] read = file.readCells(digests.get(scenario), first, count);
                for (int cell = 0; cell < count; cell++) {
                    values[cell][scenario] = read[cell];
                }
            }
            for (int cell = 0; cell < count; cell++) {
                spreads.add(weights.isEnumerated() ? weigh(values[cell], weights) : sortAndMeasure(values[cell]));
            }
        }
        return spreads;
    }

    private static Spread weigh(float[] values, Weights weights) {
        int[] ascending = weights.possible()
                .mapToLong(scenario -> sortKey(values[scenario], scenario))
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        return new Spread(
                weights.mean(scenario -> values[scenario]),
                values[weights.quantile(ascending, 0.05)],
                values[weights.quantile(ascending, 0.25)],
                values[weights.quantile(ascending, 0.5)],
                values[weights.quantile(ascending, 0.75)],
                values[weights.quantile(ascending, 0.95)],
                values[ascending[ascending.length - 1]],
                weights.mean(scenario -> values[scenario] > Tolerance.NEGLIGIBLE ? 1 : 0));
    }

    /** Orders as the value does, and has the scenario in its lower half: primitives sort much faster than pairs. */
    private static long sortKey(float value, int scenario) {
        int bits = Float.floatToIntBits(value);
        int ordered = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
        return (long) ordered << Integer.SIZE | scenario;
    }

    private static Spread sortAndMeasure(float[] values) {
        Arrays.sort(values);
        double sum = 0;
        int aboveZero = 0;
        for (float value : values) {
            sum += value;
            aboveZero += value > Tolerance.NEGLIGIBLE ? 1 : 0;
        }
        return new Spread(
                sum / values.length,
                quantile(values, 0.05),
                quantile(values, 0.25),
                quantile(values, 0.5),
                quantile(values, 0.75),
                quantile(values, 0.95),
                values[values.length - 1],
                (double) aboveZero / values.length);
    }

    private static double quantile(float[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }
}
