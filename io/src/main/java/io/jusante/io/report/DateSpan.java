package io.jusante.io.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** The days from a start up to, but not including, an end. */
record DateSpan(LocalDate start, LocalDate end) {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    /** Has no days if the two do not meet. */
    DateSpan within(DateSpan other) {
        return new DateSpan(
                start.isAfter(other.start) ? start : other.start, end.isBefore(other.end) ? end : other.end);
    }

    long days() {
        return Math.max(0, ChronoUnit.DAYS.between(start, end));
    }

    /** Such as "Jan 2030 to Dec 2034". */
    String text() {
        DateTimeFormatter format = start.getDayOfMonth() == 1 && end.getDayOfMonth() == 1 ? MONTH : DAY;
        return format.format(start) + " to " + format.format(end.minusDays(1));
    }

    /** The last day before an end. */
    static String lastDay(LocalDate end) {
        return DAY.format(end.minusDays(1));
    }
}
