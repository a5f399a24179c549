package io.jusante.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * When released water arrives, on a clock that adds up the hours of blocks. A release is spread evenly over its block
 * if the stage is chronological, and else over the whole stage. Stages are given by position.
 */
public record TravelTime(Horizon horizon, double hours) {
    /** A shorter overlap is what rounding leaves of periods that only touch. */
    private static final double NEGLIGIBLE_HOURS = 1e-7;

    /** Hours from the start of a stage. */
    private record Period(double start, double end) {
        double length() {
            return end - start;
        }

        Period later(double hours) {
            return new Period(start + hours, end + hours);
        }

        double overlap(Period other) {
            double common = Math.min(end, other.end) - Math.max(start, other.start);
            return common > NEGLIGIBLE_HOURS ? common : 0;
        }
    }

    /** The longest of those into a plant; 0 hours if nothing reaches it late. */
    public static TravelTime into(int receiver, List<Hydro> hydros, Horizon horizon) {
        double longest = hydros.stream()
                .filter(hydro -> hydro.travelsTo(receiver))
                .mapToDouble(Hydro::travelHours)
                .max()
                .orElse(0);
        return new TravelTime(horizon, longest);
    }

    /** The most stages ahead that water can be due, counting what was released before the study. */
    public int deepestLag() {
        int deepest = Math.max(1, hoursByStage(0, new Period(0, hours)).length);
        for (int stage = 0; stage < horizon.stages().size(); stage++) {
            Period whole = new Period(0, horizon.stages().get(stage).hours());
            deepest = Math.max(deepest, hoursByStage(stage, whole.later(hours)).length - 1);
        }
        return deepest;
    }

    /** Of a block's release, the share that arrives in its own stage, in the next, and so on up to the horizon. */
    public double[] sharesByLag(int stage, int block) {
        Period released = span(stage, block);
        return Arrays.stream(hoursByStage(stage, released.later(hours)))
                .map(overlap -> overlap / released.length())
                .toArray();
    }

    /** The m3/s that arrive in one block for each that is released in another of the same stage, or in itself. */
    public double flowWithin(int stage, int releaseBlock, int arrivalBlock) {
        if (!horizon.stages().get(stage).chronological() && releaseBlock != arrivalBlock) {
            return 0;
        }
        Period arrival = span(stage, arrivalBlock);
        return span(stage, releaseBlock).later(hours).overlap(arrival) / arrival.length();
    }

    /** By stage from the first, the hours for which a flow arrives that was released between two hours of the clock. */
    public double[] arrivalHours(double from, double to) {
        return hoursByStage(0, new Period(from, to).later(hours));
    }

    /** By lag, the hours after the end of a stage by which the water in transit has arrived. Later lags hold nothing. */
    public double[] dueWithin(int stage) {
        double[] due = hoursByStage(following(stage), new Period(0, hours));
        for (int lag = 1; lag < due.length; lag++) {
            due[lag] += due[lag - 1];
        }
        return due;
    }

    /** By block, the share that it gets of the water which earlier stages released and which is due in this one. */
    public double[] sharesByBlock(int stage) {
        Stage arrival = horizon.stages().get(stage);
        double[] weights = new double[arrival.blockCount()];
        double end = 0;
        for (int earlier = before(stage); earlier >= 0 && end + hours > 0; earlier = before(earlier)) {
            Period released = new Period(end - horizon.stages().get(earlier).hours(), end);
            for (int block = 0; arrival.chronological() && block < weights.length; block++) {
                weights[block] += released.later(hours).overlap(span(stage, block)) / released.length();
            }
            end = released.start();
        }
        if (Arrays.stream(weights).sum() == 0) {
            Arrays.setAll(weights, arrival::hours);
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** A cycle is mostly entered from its own end. */
    private int before(int stage) {
        return Integer.valueOf(stage).equals(horizon.cycleStart())
                ? horizon.stages().size() - 1
                : stage - 1;
    }

    private Period span(int position, int block) {
        Stage stage = horizon.stages().get(position);
        if (!stage.chronological()) {
            return new Period(0, stage.hours());
        }
        double start = 0;
        for (int earlier = 0; earlier < block; earlier++) {
            start += stage.hours(earlier);
        }
        return new Period(start, start + stage.hours(block));
    }

    /** From the first stage given to the last that the period touches. */
    private double[] hoursByStage(int first, Period period) {
        DoubleStream.Builder overlaps = DoubleStream.builder();
        double start = 0;
        int stage = first;
        while (stage != Horizon.END && period.end() - start > NEGLIGIBLE_HOURS) {
            double end = start + horizon.stages().get(stage).hours();
            overlaps.add(period.overlap(new Period(start, end)));
            start = end;
            stage = following(stage);
        }
        return overlaps.build().toArray();
    }

    /** Under boundary cuts, water that is due after the study is counted in stages as long as the last. */
    private int following(int stage) {
        return horizon.isFinal(stage) && horizon.hasBoundary() ? stage : horizon.next(stage);
    }
}
