package io.jusante.io.files;

import io.jusante.io.files.DayOrder.YearLast;
import io.jusante.io.findings.Wording;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates written as text. A time of day after the date is dropped. */
final class Dates {
    static final String REMEDY = "write dates as YYYY-MM-DD";

    private static final String TIME =
            "(?:(?:T|,? +)\\d{1,2}:\\d{2}(?::\\d{2}(?:[.,]\\d{1,9})?)?\\h?(?:[AP]M|Z|UTC|[+-]\\d{2}(?::?\\d{2})?)?)?";
    private static final String YEAR = "(?<year>\\d{4})";
    private static final String DAY = "(?<day>\\d{1,2})";
    private static final String MONTH_NAME = "(?<month>[a-z]{3,9})\\.?";
    private static final Pattern YEAR_FIRST = form(YEAR + "[-/.](?<month>\\d{1,2})[-/.]" + DAY);
    private static final Pattern YEAR_LAST = form("(\\d{1,2})[-/.](\\d{1,2})[-/.]" + YEAR);
    private static final Pattern DAY_THEN_NAME = form(DAY + "[-/ ]" + MONTH_NAME + "[-/ ]" + YEAR);
    private static final Pattern NAME_THEN_DAY = form(MONTH_NAME + " " + DAY + ",? " + YEAR);
    private static final Pattern SHORT_YEAR = form("\\d{1,2}[-/.](?:\\d{1,2}|[a-z]{3})[-/.]\\d{2}");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:[.,]\\d+)?");
    private static final Pattern UTC_TIME = Pattern.compile(
            "[T ](\\d{2}):(\\d{2})(?::00(?:[.,]0+)?)? ?(?:Z|UTC|\\+00(?::?00)?)$", Pattern.CASE_INSENSITIVE);

    private Dates() {}

    /** For a date that stands alone, so that only its own numbers can tell the order of its day and month. */
    static LocalDate parse(String text) throws BadValue {
        DayOrder order = new DayOrder();
        yearLast(text).ifPresent(date -> order.study(date, text));
        return parse(text, order);
    }

    private static LocalDate inFixedOrder(String text) throws BadValue {
        for (Pattern form : new Pattern[] {YEAR_FIRST, DAY_THEN_NAME, NAME_THEN_DAY}) {
            Matcher date = form.matcher(text.strip());
            if (date.matches()) {
                int year = Integer.parseInt(date.group("year"));
                return day(text, year, month(date.group("month"), text), Integer.parseInt(date.group("day")));
            }
        }
        if (SHORT_YEAR.matcher(text.strip()).matches()) {
            throw new BadValue(
                    "ambiguous-date", Wording.quoted(text) + " is ambiguous: its year has no century", REMEDY);
        }
        String kind = SERIAL.matcher(text).matches()
                ? " looks like a spreadsheet's count of days, not a date"
                : " is not a date";
        throw new BadValue("bad-date", Wording.quoted(text) + kind, REMEDY);
    }

    static LocalDate parse(String text, DayOrder order) throws BadValue {
        YearLast date = yearLast(text).orElse(null);
        if (date == null) {
            return inFixedOrder(text);
        }
        return order.isDayFirst(date, text)
                ? day(text, date.year(), date.second(), date.first())
                : day(text, date.year(), date.first(), date.second());
    }

    static Optional<YearLast> yearLast(String text) {
        Matcher date = YEAR_LAST.matcher(text.strip());
        return date.matches()
                ? Optional.of(new YearLast(
                        Integer.parseInt(date.group(1)),
                        Integer.parseInt(date.group(2)),
                        Integer.parseInt(date.group("year"))))
                : Optional.empty();
    }

    /** The time of day as a share of the day, if it is a whole minute and marked as UTC; else 0. */
    static double utcTime(String text) {
        Matcher time = UTC_TIME.matcher(text.strip());
        double hours = time.find() ? Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2)) / 60.0 : 0;
        return hours < 24 ? hours / 24 : 0;
    }

    private static int month(String month, String text) throws BadValue {
        if (Character.isDigit(month.charAt(0))) {
            return Integer.parseInt(month);
        }
        return Arrays.stream(Month.values())
                .filter(known -> known.name().startsWith(month.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(
                        () -> new BadValue("bad-date", Wording.quoted(text) + " names no month in English", REMEDY))
                .getValue();
    }

    private static LocalDate day(String text, int year, int month, int day) throws BadValue {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw new BadValue("bad-date", Wording.quoted(text) + " is not a day of the calendar");
        }
    }

    private static Pattern form(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }
}
