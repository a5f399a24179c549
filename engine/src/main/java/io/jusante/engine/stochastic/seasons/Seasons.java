package io.jusante.engine.stochastic.seasons;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The seasons that a case declares.
 *
 * @param cycles none if it declares none; two if it has quarters as well as finer seasons, the quarters being second
 */
public record Seasons(List<SeasonCycle> cycles) {
    public static final Seasons NONE = new Seasons(List.of());

    /** By Cobre's convention, quarters beside months take the ids from here on. */
    public static final int FIRST_QUARTER_ID = 12;

    public Seasons {
        cycles = List.copyOf(cycles);
    }

    public static Seasons of(List<? extends Season> seasons) {
        if (seasons.isEmpty()) {
            return NONE;
        }
        List<? extends Season> quarters =
                seasons.stream().filter(Seasons::isQuarter).toList();
        List<? extends Season> others =
                seasons.stream().filter(season -> !isQuarter(season)).toList();
        boolean setApart = quarters.stream().allMatch(quarter -> quarter.id() >= FIRST_QUARTER_ID)
                || quarters.stream().anyMatch(quarter -> holdsAny(quarter, others));
        if (quarters.isEmpty() || others.isEmpty() || !setApart) {
            return new Seasons(List.of(new SeasonCycle(seasons)));
        }
        return new Seasons(List.of(new SeasonCycle(others), new SeasonCycle(quarters)));
    }

    public boolean areDeclared() {
        return !cycles.isEmpty();
    }

    public int count() {
        return cycles.stream().mapToInt(SeasonCycle::size).sum();
    }

    /** "weekly", "monthly" or "custom", by what the declared seasons are. Quarters beside them do not count. */
    public String cycleType() {
        SeasonCycle cycle = cycles.getFirst();
        if (cycle.season(0) instanceof Season.Week) {
            return "weekly";
        }
        boolean wholeMonths = IntStream.range(0, cycle.size())
                .allMatch(index -> cycle.season(index).in(0).isWholeMonths());
        return wholeMonths && cycle.isMonthly() ? "monthly" : "custom";
    }

    public Optional<SeasonCycle> cycleOf(int seasonId) {
        return cycles.stream().filter(cycle -> cycle.has(seasonId)).findFirst();
    }

    public Optional<Season> season(int id) {
        return cycleOf(id).map(cycle -> cycle.season(cycle.indexOf(id)));
    }

    /** The lowest id among the seasons that hold a date. */
    public Optional<Integer> seasonOf(LocalDate date) {
        return cycles.stream()
                .flatMap(cycle -> cycle.periodOf(date).stream())
                .map(period -> period.season().id())
                .min(Comparator.naturalOrder());
    }

    private static boolean isQuarter(Season season) {
        int days = season.in(0).days();
        return days >= 89 && days <= 92;
    }

    private static boolean holdsAny(Season quarter, List<? extends Season> others) {
        return others.stream()
                .anyMatch(other -> quarter.yearHolding(other.in(0).start()).isPresent());
    }
}
