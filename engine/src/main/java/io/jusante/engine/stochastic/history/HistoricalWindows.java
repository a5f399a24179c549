package io.jusante.engine.stochastic.history;

import io.jusante.engine.stochastic.seasons.Period;
import io.jusante.engine.stochastic.seasons.Season;
import io.jusante.engine.stochastic.seasons.SeasonCycle;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Stretches of the history, laid over the study.
 *
 * @param years the year in which each window starts, ascending
 * @param inflows by window, visit and hydro. A window covers every stage once, and the later visits of a cyclic
 *     horizon for as long as the history lasts.
 */
public record HistoricalWindows(int[] years, double[][][] inflows) {

    /** A season, and how many years after the window's start it occurs. */
    private record Step(SeasonCycle cycle, Season season, int yearsLater) {}

    /** Whether every stage can be matched with a period of the history. */
    public static boolean fit(Timeline timeline) {
        return IntStream.range(0, timeline.stages().size())
                .allMatch(stage -> season(timeline, stage).isPresent());
    }

    /** The windows in which every hydro has every observation. The timeline must {@link #fit}. */
    public static HistoricalWindows of(List<FlowRecord> history, Timeline timeline, IntPredicate wantedYear) {
        List<Step> steps = steps(timeline);
        Map<SeasonCycle, Rows> rows = new HashMap<>();
        for (Step step : steps) {
            rows.computeIfAbsent(step.cycle(), cycle -> new Rows(history, cycle, timeline));
        }
        Rows opening = Objects.requireNonNull(rows.get(steps.getFirst().cycle()));
        IntStream.Builder years = IntStream.builder();
        List<double[][]> windows = new ArrayList<>();
        for (int year : opening.years().filter(wantedYear).toArray()) {
            double[][] window = steps.stream()
                    .map(step ->
                            Objects.requireNonNull(rows.get(step.cycle())).at(step.season(), year + step.yearsLater()))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toArray(double[][]::new);
            if (window.length >= timeline.stages().size()) {
                years.add(year);
                windows.add(window);
            }
        }
        return new HistoricalWindows(years.build().toArray(), windows.toArray(double[][][]::new));
    }

    private static List<Step> steps(Timeline timeline) {
        Seasons seasons = timeline.seasons().areDeclared()
                ? timeline.seasons()
                : new Seasons(List.of(SeasonCycle.calendarMonths()));
        List<Step> steps = new ArrayList<>();
        int[] visits = timeline.horizon().visits();
        Season first = season(timeline, 0).orElseThrow();
        int firstYear = timeline.stages().getFirst().span().start().getYear();
        Period period = new Period(first, firstYear);
        for (int visit = 0; visit < visits.length; visit++) {
            int stage = visits[visit];
            boolean wraps = visit > 0 && stage <= visits[visit - 1];
            if (visit > 0 && !(wraps ? timeline.wrapsWithinPeriod() : timeline.continuesPeriod(stage))) {
                period = following(period, season(timeline, stage).orElseThrow());
            }
            Season season = period.season();
            steps.add(new Step(seasons.cycleOf(season.id()).orElseThrow(), season, period.year() - firstYear));
        }
        return steps;
    }

    private static Period following(Period period, Season season) {
        int year = period.year() - 1;
        while (!season.in(year).end().isAfter(period.span().end())) {
            year++;
        }
        return new Period(season, year);
    }

    /** Without declared seasons, a stage that is a calendar month has that month. */
    private static Optional<Season> season(Timeline timeline, int stage) {
        if (timeline.seasons().areDeclared()) {
            return timeline.period(stage).map(Period::season);
        }
        Span span = timeline.stages().get(stage).span();
        int month = span.start().getMonthValue();
        boolean isMonth = span.isWholeMonths() && span.isAboutAMonth();
        return isMonth ? Optional.of(Season.Dated.months(month - 1, month, 1)) : Optional.empty();
    }

    /** The inflows of all hydros in each period of one cycle. Windows share these arrays. */
    private static final class Rows {
        private final SeasonCycle cycle;
        private final Map<Integer, double[]> byOrdinal = new TreeMap<>();

        Rows(List<FlowRecord> history, SeasonCycle cycle, Timeline timeline) {
            this.cycle = cycle;
            List<PeriodSeries> series = history.stream()
                    .map(hydro -> hydro.byPeriod(cycle, timeline).all())
                    .toList();
            PeriodSeries any = series.isEmpty() ? PeriodSeries.EMPTY : series.getFirst();
            for (int ordinal : IntStream.range(any.first(), any.end()).toArray()) {
                if (series.stream().allMatch(hydro -> hydro.has(ordinal))) {
                    byOrdinal.put(
                            ordinal,
                            series.stream()
                                    .mapToDouble(hydro -> hydro.at(ordinal))
                                    .toArray());
                }
            }
        }

        IntStream years() {
            return byOrdinal.keySet().stream()
                    .mapToInt(ordinal -> cycle.period(ordinal).year())
                    .distinct();
        }

        Optional<double[]> at(Season season, int year) {
            return Optional.ofNullable(byOrdinal.get(cycle.ordinal(new Period(season, year))));
        }
    }
}
