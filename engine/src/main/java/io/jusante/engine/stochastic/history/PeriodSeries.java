package io.jusante.engine.stochastic.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One hydro's inflow in each period of a cycle of seasons.
 *
 * @param first the ordinal of the first value's period
 * @param values NaN where nothing was observed
 */
public record PeriodSeries(int first, double[] values) {
    public static final PeriodSeries EMPTY = new PeriodSeries(0, new double[0]);

    /** The ordinal after the last. */
    public int end() {
        return first + values.length;
    }

    /** NaN if the period has no value. */
    public double at(int ordinal) {
        return ordinal >= first && ordinal < end() ? values[ordinal - first] : Double.NaN;
    }

    public boolean has(int ordinal) {
        return !Double.isNaN(at(ordinal));
    }

    /** The values of one season, oldest first. */
    public double[] ofSeason(int index, int seasons) {
        return IntStream.iterate(Math.floorMod(index - first, seasons), at -> at < values.length, at -> at + seasons)
                .mapToDouble(at -> values[at])
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    /** The periods of one season from the first value of any series to the last, oldest first. */
    public static int[] ordinalsOf(List<PeriodSeries> series, int index, int seasons) {
        int from = series.stream().mapToInt(PeriodSeries::first).min().orElse(0);
        int to = series.stream().mapToInt(PeriodSeries::end).max().orElse(0);
        return IntStream.iterate(from + Math.floorMod(index - from, seasons), at -> at < to, at -> at + seasons)
                .toArray();
    }

    /** A series over the same periods, whose values are a function of the ordinal. */
    public PeriodSeries map(IntToDoubleFunction value) {
        double[] mapped = new double[values.length];
        Arrays.setAll(mapped, at -> value.applyAsDouble(first + at));
        return new PeriodSeries(first, mapped);
    }
}
