package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates written as text. */
final class Dates {
    private static final String TIME =
            "(?:[T ] ?\\d{1,2}:\\d{2}(?::\\d{2}(?:[.,]\\d{1,9})?)? ?(?:[AP]M|Z|UTC|[+-]\\d{2}(?::?\\d{2})?)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{2}|\\d{4})" + TIME);
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:[.,]\\d+)?");
    private static final String REMEDY = "write dates as YYYY-MM-DD";

    private Dates() {}

    /** A time of day after the date is dropped. */
    static LocalDate parse(String text) throws BadValue {
        Matcher date = YEAR_FIRST.matcher(text.strip());
        if (date.matches()) {
            try {
                return LocalDate.of(
                        Integer.parseInt(date.group(1)),
                        Integer.parseInt(date.group(2)),
                        Integer.parseInt(date.group(3)));
            } catch (DateTimeException e) {
                throw new BadValue("bad-date", Wording.quoted(text) + " is not a day of the calendar");
            }
        }
        if (YEAR_LAST.matcher(text.strip()).matches()) {
            throw new BadValue(
                    "ambiguous-date",
                    Wording.quoted(text)
                            + " is ambiguous: in this form some tools put the day first and others the month",
                    REMEDY);
        }
        String kind = SERIAL.matcher(text).matches()
                ? " looks like a spreadsheet's count of days, not a date"
                : " is not a date";
        throw new BadValue("bad-date", Wording.quoted(text) + kind, REMEDY);
    }
}
