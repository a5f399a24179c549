package io.jusante.engine.stochastic.seasons;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Seasons that follow each other round the year. Their occurrences are numbered without a gap, so that a period's
 * ordinal modulo {@link #size} is its season's index.
 */
public final class SeasonCycle {
    private static final int ANY_YEAR = 2001;

    private final List<Season> byId;
    private final List<Season> inOrder;
    private final Map<Integer, Integer> indexOfId = new HashMap<>();

    public SeasonCycle(List<? extends Season> seasons) {
        byId = seasons.stream()
                .map(Season.class::cast)
                .sorted(Comparator.comparingInt(Season::id))
                .toList();
        inOrder = byId.stream()
                .sorted(Comparator.comparing(season -> season.in(ANY_YEAR).start()))
                .toList();
        for (Season season : inOrder) {
            indexOfId.put(season.id(), indexOfId.size());
        }
    }

    /** January to December, with ids 0 to 11. */
    public static SeasonCycle calendarMonths() {
        return new SeasonCycle(IntStream.range(0, 12)
                .mapToObj(id -> Season.Dated.months(id, id + 1, 1))
                .toList());
    }

    public int size() {
        return inOrder.size();
    }

    /** The index wraps. */
    public Season season(int index) {
        return inOrder.get(Math.floorMod(index, size()));
    }

    public boolean has(int seasonId) {
        return indexOfId.containsKey(seasonId);
    }

    public int indexOf(int seasonId) {
        return Objects.requireNonNull(indexOfId.get(seasonId));
    }

    public int ordinal(Period period) {
        return period.year() * size() + indexOf(period.season().id());
    }

    public Period period(int ordinal) {
        return new Period(season(ordinal), Math.floorDiv(ordinal, size()));
    }

    /** Where seasons overlap, the lowest id has the date. */
    public Optional<Period> periodOf(LocalDate date) {
        for (Season season : byId) {
            OptionalInt year = season.yearHolding(date);
            if (year.isPresent()) {
                return Optional.of(new Period(season, year.getAsInt()));
            }
        }
        return Optional.empty();
    }

    public boolean isMonthly() {
        return inOrder.stream().allMatch(season -> season.in(ANY_YEAR).isAboutAMonth());
    }

    /** The days of the period that ends where some days begin, even if the cycle leaves it out. */
    Span before(Span days) {
        return periodOf(days.start().minusDays(1)).map(Period::span).orElseGet(days::previous);
    }

    List<Integer> ids() {
        return inOrder.stream().map(Season::id).toList();
    }
}
