package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers and dates from the text cells of one table. */
final class TextCells {
    private static final Set<String> NULLS = Set.of("", "na", "n/a", "<na>", "nan", "nat", "null", "none", "\\n");
    private static final Pattern INFINITY = Pattern.compile("[+-]?(?:inf|infinity|\u221e)", Pattern.CASE_INSENSITIVE);
    private static final String EXPONENT = "(?:[eE][+-]?\\d+)?";
    private static final int LONGEST_VALUE = 400;
    /** A spreadsheet's ways to keep a cell as text: {@code ="12"} and {@code '12}. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'(.*)");

    /** A way to write numbers. Thousands may be set apart by the other mark, a space or an apostrophe. */
    enum Mark {
        POINT(".", ","),
        COMMA(",", ".");

        private final String decimal;
        private final String thousands;
        private final Pattern form;

        Mark(String decimal, String thousands) {
            this.decimal = decimal;
            this.thousands = thousands;
            String grouped = "[1-9]\\d{0,2}([" + thousands + " \u00a0\u202f\u2009'\u2019])\\d{3}(?:\\1\\d{3}){0,8}";
            String fraction = "[" + decimal + "]\\d";
            this.form = Pattern.compile(
                    "[+-]?(?:(?:\\d+|" + grouped + ")(?:" + fraction + "*)?|" + fraction + "+)" + EXPONENT);
        }

        private boolean fits(String text) {
            return text.length() <= LONGEST_VALUE && form.matcher(text).matches();
        }

        private double read(String text) {
            StringBuilder plain = new StringBuilder();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == decimal.charAt(0)) {
                    plain.append('.');
                } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                    plain.append(c);
                }
            }
            return Double.parseDouble(plain.toString());
        }
    }

    private final Mark customary;
    private final DayOrder dayOrder = new DayOrder();
    private final Set<Mark> shown = EnumSet.noneOf(Mark.class);
    private final Set<Mark> shownWithThousands = EnumSet.noneOf(Mark.class);

    /** The customary mark is the one to assume while no cell shows otherwise. */
    TextCells(Mark customary) {
        this.customary = customary;
    }

    /** Learns the table's decimal mark, or its order of day and month. Every cell is studied before any is read. */
    void study(String cell, Column.Kind kind) {
        String text = bare(cell);
        if (kind == Column.Kind.DATE) {
            Dates.yearLast(text).ifPresent(date -> dayOrder.study(date, text));
            return;
        }
        for (Mark mark : Mark.values()) {
            boolean news = text.contains(mark.thousands) || (!shown.contains(mark) && text.contains(mark.decimal));
            if (news && mark.fits(text) && !other(mark).fits(text)) {
                shown.add(mark);
                if (text.contains(mark.thousands)) {
                    shownWithThousands.add(mark);
                }
            }
        }
    }

    /** A number, or for dates the days since 1970; NaN for null. */
    double read(String cell, Column.Kind kind) throws BadValue {
        String text = bare(cell);
        if (NULLS.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        return kind == Column.Kind.DATE
                ? (double) Dates.parse(text, dayOrder).toEpochDay() + Dates.utcTime(text)
                : number(text);
    }

    static boolean isNumber(String cell) {
        return Mark.POINT.fits(bare(cell)) || Mark.COMMA.fits(bare(cell));
    }

    /** Strips the invisible characters that come with pasted text as well as ordinary spaces. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private double number(String text) throws BadValue {
        boolean marked = text.contains(".") || text.contains(",");
        if (customary.fits(text)) {
            return (marked && other(customary).fits(text) ? settle(text) : customary).read(text);
        }
        if (other(customary).fits(text)) {
            return other(customary).read(text);
        }
        if (INFINITY.matcher(text).matches()) {
            return Double.POSITIVE_INFINITY;
        }
        throw new BadValue(
                "wrong-type",
                "is " + Wording.quoted(text) + ", but must be a number",
                text.startsWith("#")
                        ? "a spreadsheet formula failed here"
                        : "write the number alone, with no unit or symbol; leave the cell empty for no value");
    }

    /** Decides between 1.234 and 1234, which is safe only when the rest of the table leaves no doubt. */
    private Mark settle(String text) throws BadValue {
        Mark asDecimal = text.contains(".") ? Mark.POINT : Mark.COMMA;
        Mark asThousands = other(asDecimal);
        if (!shown.contains(asThousands) && (asDecimal == customary || shown.contains(asDecimal))) {
            return asDecimal;
        }
        if (!shown.contains(asDecimal) && shownWithThousands.contains(asThousands)) {
            return asThousands;
        }
        throw new BadValue(
                "ambiguous-number",
                Wording.quoted(text) + " is ambiguous: the " + asDecimal.name().toLowerCase(Locale.ROOT)
                        + " could be a decimal mark (" + Wording.number(asDecimal.read(text))
                        + ") or a thousands separator (" + Wording.number(asThousands.read(text)) + ")",
                "save the table without thousands separators, and with one decimal mark throughout:"
                        + " points between commas, or commas between semicolons");
    }

    private static String bare(String cell) {
        String text = trim(cell);
        if (text.startsWith("=") || text.startsWith("'")) {
            Matcher kept = KEPT_AS_TEXT.matcher(text);
            if (kept.matches()) {
                text = Objects.requireNonNullElse(kept.group(1), kept.group(2));
            }
        }
        return text.replace('\u2212', '-');
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static Mark other(Mark mark) {
        return mark == Mark.POINT ? Mark.COMMA : Mark.POINT;
    }
}
