package io.jusante.engine.stochastic.history;

import io.jusante.engine.stochastic.inflow.FlowSeries;
import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Period;
import io.jusante.engine.stochastic.seasons.SeasonCycle;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A history of values that each carry one date, and do not say how long they lasted. */
public record DatedValues(List<Observation> observations) implements FlowRecord {

    /** Observations that lie further apart than this are monthly. */
    private static final int LONGEST_SHORT_STEP = 16;

    private static final int NO_PERIOD = Integer.MIN_VALUE;

    public record Observation(LocalDate date, double m3s) {}

    public DatedValues {
        observations = observations.stream()
                .sorted(Comparator.comparing(Observation::date).thenComparingDouble(Observation::m3s))
                .toList();
    }

    @Override
    public boolean isEmpty() {
        return observations.isEmpty();
    }

    /** A monthly value stands for its calendar month, whichever day it is dated; any other lasts until the next. */
    @Override
    public FlowSeries daily() {
        List<FlowSeries.Window> windows = new ArrayList<>();
        List<Observation> days = onePerDate();
        for (int index = 0; index < days.size(); index++) {
            LocalDate date = days.get(index).date();
            long back = index == 0 ? Long.MAX_VALUE : gap(days, index - 1);
            long ahead = index + 1 == days.size() ? Long.MAX_VALUE : gap(days, index);
            long step = ahead <= LONGEST_SHORT_STEP ? ahead : back;
            LocalDate start = step <= LONGEST_SHORT_STEP ? date : date.withDayOfMonth(1);
            LocalDate end = step <= LONGEST_SHORT_STEP ? date.plusDays(step) : start.plusMonths(1);
            if (!windows.isEmpty() && start.isBefore(windows.getLast().span().end())) {
                start = windows.getLast().span().end();
            }
            if (start.isBefore(end)) {
                windows.add(new FlowSeries.Window(
                        new Span(start, end), days.get(index).m3s()));
            }
        }
        return new FlowSeries(windows);
    }

    /** Several observations in one period merge into their mean, each weighted by the length of its month. */
    @Override
    public ByPeriod byPeriod(SeasonCycle cycle, Timeline timeline) {
        int[] ordinals = ordinals(cycle, timeline);
        int[] inside =
                Arrays.stream(ordinals).filter(ordinal -> ordinal != NO_PERIOD).toArray();
        int first = Arrays.stream(inside).min().orElse(0);
        int count = Arrays.stream(inside).max().orElse(-1) + 1 - first;
        double[] means = new double[count];
        int[] weights = new int[count];
        BitSet merged = new BitSet();
        for (int index = 0; index < ordinals.length; index++) {
            if (ordinals[index] != NO_PERIOD) {
                int at = ordinals[index] - first;
                Observation observation = observations.get(index);
                int weight = observation.date().lengthOfMonth();
                merged.set(at, weights[at] > 0);
                weights[at] += weight;
                means[at] += (double) weight / weights[at] * (observation.m3s() - means[at]);
            }
        }
        Arrays.setAll(means, at -> weights[at] == 0 ? Double.NaN : means[at]);
        PeriodSeries series = new PeriodSeries(first, means);
        return new ByPeriod(series, series, merged.cardinality(), ordinals.length - inside.length);
    }

    /** An observation takes the season of the stage that holds its date, or else the calendar's. */
    private int[] ordinals(SeasonCycle cycle, Timeline timeline) {
        List<DatedStage> stages = timeline.allStages().stream()
                .filter(stage -> stage.season() != null && cycle.has(stage.season()))
                .toList();
        LocalDate earliest = stages.stream()
                .map(stage -> stage.span().start())
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        int[] ordinals = new int[observations.size()];
        for (int index = 0; index < ordinals.length; index++) {
            LocalDate date = observations.get(index).date();
            Optional<Period> ofStage = date.isBefore(earliest)
                    ? Optional.empty()
                    : stages.stream()
                            .filter(stage -> stage.span().contains(date))
                            .findFirst()
                            .flatMap(timeline::periodOf);
            ordinals[index] =
                    ofStage.or(() -> cycle.periodOf(date)).map(cycle::ordinal).orElse(NO_PERIOD);
        }
        return ordinals;
    }

    private List<Observation> onePerDate() {
        List<Observation> days = new ArrayList<>();
        int repeats = 1;
        for (Observation next : observations) {
            boolean repeated = !days.isEmpty() && days.getLast().date().equals(next.date());
            repeats = repeated ? repeats + 1 : 1;
            double mean = repeated ? days.removeLast().m3s() : 0;
            days.add(new Observation(next.date(), mean + (next.m3s() - mean) / repeats));
        }
        return days;
    }

    private static long gap(List<Observation> days, int index) {
        return days.get(index + 1).date().toEpochDay() - days.get(index).date().toEpochDay();
    }
}
