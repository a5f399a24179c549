package io.jusante.run;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Amounts of memory as people write them. Units are powers of 1024, as for SLURM and the JVM. */
public final class ByteSize {
    private static final String PREFIXES = "KMGTPE";
    private static final Pattern SPELLING =
            Pattern.compile("(\\d+(?:\\.\\d+)?) ?([" + PREFIXES + "])(?:i?B)?", Pattern.CASE_INSENSITIVE);

    private ByteSize() {}

    public static OptionalDouble parse(String text) {
        Matcher parts = SPELLING.matcher(text);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        int power = 1 + PREFIXES.indexOf(parts.group(2).toUpperCase(Locale.ROOT));
        return OptionalDouble.of(Double.parseDouble(parts.group(1)) * Math.pow(1024, power));
    }

    public static String format(double bytes) {
        double amount = bytes / 1024;
        int prefix = 0;
        while (amount >= 1024 && prefix < PREFIXES.length() - 1) {
            amount /= 1024;
            prefix++;
        }
        return String.format(Locale.ROOT, amount < 100 ? "%.1f %siB" : "%,.0f %siB", amount, PREFIXES.charAt(prefix));
    }
}
