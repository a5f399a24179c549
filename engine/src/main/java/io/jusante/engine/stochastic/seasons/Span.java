package io.jusante.engine.stochastic.seasons;

import java.time.LocalDate;

/** A run of days; the end is exclusive. */
public record Span(LocalDate start, LocalDate end) {

    public int days() {
        return (int) (end.toEpochDay() - start.toEpochDay());
    }

    /** The number of days that both spans hold. */
    public int overlap(Span other) {
        long from = Math.max(start.toEpochDay(), other.start.toEpochDay());
        long to = Math.min(end.toEpochDay(), other.end.toEpochDay());
        return (int) Math.max(0, to - from);
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(start) && date.isBefore(end);
    }

    public boolean isWholeMonths() {
        return start.getDayOfMonth() == 1 && end.getDayOfMonth() == 1;
    }

    public boolean isAboutAMonth() {
        return days() >= 28 && days() <= 31;
    }

    /** The span of the same length, in months if it is whole months, that ends where this one starts. */
    public Span previous() {
        if (isWholeMonths()) {
            return new Span(start.minusMonths(start.until(end).toTotalMonths()), start);
        }
        return new Span(start.minusDays(days()), start);
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}
