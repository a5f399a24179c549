package io.jusante.io.findings;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Pieces of messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int USUALLY_LISTED = 6;
    private static final int LONGEST_COMPARED_NAME = 200;

    private Wording() {}

    /** A number as a user would write it: 5 rather than 5.0. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (value == 0 || (size >= 1e-6 && size < 1e15)) {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
        return Double.toString(value);
    }

    /** A number that was worked out, without the digits that rounding errors leave. */
    public static String rounded(double value) {
        return number(Math.rint(value * 1e6) / 1e6);
    }

    /** A count with its thousands set apart. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Such as "1 stage" or "1,200 stages". */
    public static String counted(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Rounded up, so that a size past a limit never reads as less. */
    public static String mebibytes(long bytes) {
        return count(Math.ceilDiv(bytes, 1 << 20)) + " MiB";
    }

    /** The first few entries, and how many more there are. */
    public static String list(Collection<?> entries) {
        return list(entries, USUALLY_LISTED);
    }

    public static String list(Collection<?> entries, int most) {
        String shown = entries.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "));
        return entries.size() > most ? shown + " and " + count(entries.size() - most) + " more" : shown;
    }

    /** Such as "stage 3" or "stages 3, 4". */
    public static String listed(String noun, Collection<Integer> ids) {
        return noun + (ids.size() == 1 ? " " : "s ") + list(ids);
    }

    /** A constant as files spell it. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A user's text in quotes, cut short if it is long. */
    public static String quoted(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** The known name that takes the fewest edits to reach; of equals, the first in alphabetical order. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.<String>comparingInt(candidate -> distance(name, candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** A remedy that offers the nearest known name, or null if no name is known. */
    public static @Nullable String suggestion(String name, Collection<String> known) {
        return nearest(name, known)
                .map(nearest -> resembles(name, nearest)
                        ? "did you mean " + quoted(nearest) + "?"
                        : "the nearest known name is " + quoted(nearest))
                .orElse(null);
    }

    /** Whether one name could be a slip for the other. */
    public static boolean resembles(String name, String other) {
        return distance(name, other) <= Math.max(1, Math.max(name.length(), other.length()) / 3);
    }

    private static int distance(String name, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(comparable(name), comparable(other));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED_NAME)).toLowerCase(Locale.ROOT);
    }
}
