package io.jusante.engine.stochastic.history;

import io.jusante.engine.stochastic.inflow.FlowSeries;
import io.jusante.engine.stochastic.seasons.SeasonCycle;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A history whose values each name the days that they cover. */
public record MeasuredWindows(FlowSeries daily) implements FlowRecord {

    @Override
    public boolean isEmpty() {
        return daily.windows().isEmpty();
    }

    @Override
    public ByPeriod byPeriod(SeasonCycle cycle, Timeline timeline) {
        if (isEmpty()) {
            return new ByPeriod(PeriodSeries.EMPTY, PeriodSeries.EMPTY, 0, 0);
        }
        int first = (daily.windows().getFirst().span().start().getYear() - 1) * cycle.size();
        int end = (daily.windows().getLast().span().end().getYear() + 2) * cycle.size();
        double[] all = new double[end - first];
        double[] whole = new double[end - first];
        for (int at = 0; at < all.length; at++) {
            Span period = cycle.period(first + at).span();
            FlowSeries.Coverage coverage = daily.over(period);
            all[at] = coverage.days() > 0 ? coverage.mean() : Double.NaN;
            whole[at] = coverage.days() == period.days() ? coverage.mean() : Double.NaN;
        }
        return new ByPeriod(trimmed(first, all), trimmed(first, whole), 0, 0);
    }

    private static PeriodSeries trimmed(int first, double[] values) {
        int[] known = IntStream.range(0, values.length)
                .filter(at -> !Double.isNaN(values[at]))
                .toArray();
        if (known.length == 0) {
            return PeriodSeries.EMPTY;
        }
        return new PeriodSeries(first + known[0], Arrays.copyOfRange(values, known[0], known[known.length - 1] + 1));
    }
}
