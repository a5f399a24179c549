package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells from all of a table's dates whether those that end in the year start with the day or with the month. */
final class DayOrder {
    private static final int MONTHS = 12;
    private static final Set<Period> STEPS =
            Set.of(Period.ofDays(1), Period.ofDays(7), Period.ofMonths(1), Period.ofMonths(3));

    /** A date as it is written. */
    record YearLast(int first, int second, int year) {}

    private final Set<YearLast> readableBothWays = new HashSet<>();
    private @Nullable String dayFirstProof;
    private @Nullable String monthFirstProof;
    private @Nullable Series series;

    /** Which readings are a series without gaps. */
    private record Series(boolean dayFirst, boolean monthFirst) {}

    void study(YearLast date, String text) {
        if (isMonth(date.first) && isMonth(date.second)) {
            readableBothWays.add(date);
        } else if (isMonth(date.second) && date.first > MONTHS) {
            dayFirstProof = text;
        } else if (isMonth(date.first) && date.second > MONTHS) {
            monthFirstProof = text;
        }
    }

    boolean isDayFirst(YearLast date, String text) throws BadValue {
        if (dayFirstProof != null && monthFirstProof != null) {
            throw ambiguous(
                    text,
                    "the table has both " + Wording.quoted(dayFirstProof) + " and " + Wording.quoted(monthFirstProof));
        }
        if (dayFirstProof != null || monthFirstProof != null) {
            return dayFirstProof != null;
        }
        if (date.first == date.second || !readableBothWays.contains(date)) {
            return true;
        }
        if (series == null) {
            series = new Series(
                    hasNoGaps(own -> LocalDate.of(own.year, own.second, own.first)),
                    hasNoGaps(own -> LocalDate.of(own.year, own.first, own.second)));
        }
        if (series.dayFirst == series.monthFirst) {
            throw ambiguous(
                    text,
                    "no day is over 12, and " + (series.dayFirst ? "either" : "neither")
                            + " reading is a series without gaps");
        }
        return series.dayFirst;
    }

    private static BadValue ambiguous(String text, String reason) {
        return new BadValue(
                "ambiguous-date",
                Wording.quoted(text) + " is ambiguous: some tools put the day first and others the month; " + reason,
                Dates.REMEDY);
    }

    private boolean hasNoGaps(Function<YearLast, LocalDate> reading) {
        List<LocalDate> dates = readableBothWays.stream().map(reading).sorted().toList();
        return dates.size() > 2
                && STEPS.stream()
                        .anyMatch(step -> IntStream.range(1, dates.size())
                                .allMatch(
                                        index -> dates.get(index - 1).plus(step).equals(dates.get(index))));
    }

    private static boolean isMonth(int number) {
        return number >= 1 && number <= MONTHS;
    }
}
