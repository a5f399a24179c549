package io.jusante.engine.stochastic.seasons;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.IsoFields;
import java.util.OptionalInt;

/** A part of the year. */
public sealed interface Season {

    int id();

    /** Its days in a year. One that runs past New Year belongs to the year in which it starts. */
    Span in(int year);

    /** The year of the occurrence that holds a date, if one does. */
    OptionalInt yearHolding(LocalDate date);

    /** The occurrence that lies closest to some days, which need not touch it. */
    default Period nearest(Span days) {
        int around = days.start().getYear();
        Period nearest = new Period(this, around - 1);
        for (int year = around; year <= around + 1; year++) {
            if (distance(in(year), days) < distance(nearest.span(), days)) {
                nearest = new Period(this, year);
            }
        }
        return nearest;
    }

    /** Negative when the spans overlap. */
    private static long distance(Span one, Span other) {
        return Math.max(one.start().toEpochDay(), other.start().toEpochDay())
                - Math.min(one.end().toEpochDay(), other.end().toEpochDay());
    }

    /** From one day of the year to another, both included. */
    record Dated(int id, MonthDay first, MonthDay last) implements Season {
        private static final MonthDay LEAP_DAY = MonthDay.of(2, 29);

        public Dated {
            // A season that ends with February means all of it.
            last = last.equals(MonthDay.of(2, 28)) ? LEAP_DAY : last;
        }

        public static Dated months(int id, int firstMonth, int count) {
            Month lastMonth = Month.of(firstMonth).plus(count - 1L);
            return new Dated(id, MonthDay.of(firstMonth, 1), MonthDay.of(lastMonth, lastMonth.maxLength()));
        }

        @Override
        public Span in(int year) {
            return new Span(
                    first.atYear(year), last.atYear(wraps() ? year + 1 : year).plusDays(1));
        }

        @Override
        public OptionalInt yearHolding(LocalDate date) {
            MonthDay day = MonthDay.of(date.getMonth(), date.getDayOfMonth());
            if (!day.isBefore(first) && (wraps() || !day.isAfter(last))) {
                return OptionalInt.of(date.getYear());
            }
            return wraps() && !day.isAfter(last) ? OptionalInt.of(date.getYear() - 1) : OptionalInt.empty();
        }

        private boolean wraps() {
            return last.isBefore(first);
        }
    }

    /** ISO week {@code id + 1}. The 52nd takes in the 53rd, in the years that have one. */
    record Week(int id) implements Season {
        private static final int LAST = 51;

        @Override
        public Span in(int year) {
            LocalDate start = firstMonday(year).plusWeeks(id);
            return new Span(start, id == LAST ? firstMonday(year + 1) : start.plusWeeks(1));
        }

        @Override
        public OptionalInt yearHolding(LocalDate date) {
            boolean holds = Math.min(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) - 1, LAST) == id;
            return holds ? OptionalInt.of(date.get(IsoFields.WEEK_BASED_YEAR)) : OptionalInt.empty();
        }

        private static LocalDate firstMonday(int year) {
            return LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY);
        }
    }
}
