package io.jusante.io.findings;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Pieces of messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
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

    /** A count with its thousands set apart. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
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
