package io.jusante.io.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The order in which findings are shown, which does not depend on the order in which they were found. */
final class FindingOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private record Keyed(Finding finding, String within, String message) {}

    private FindingOrder() {}

    /** Errors first; then by file, place and message. A finding made twice is kept once. */
    static List<Finding> sorted(List<Finding> findings) {
        return findings.stream()
                .distinct()
                .map(finding -> new Keyed(finding, key(finding.place().within()), key(finding.message())))
                .sorted(Comparator.comparing((Keyed keyed) -> keyed.finding().severity())
                        .thenComparing(keyed -> keyed.finding().place().file())
                        .thenComparing(Keyed::within)
                        .thenComparing(Keyed::message)
                        .thenComparing(keyed -> keyed.finding().rule()))
                .map(Keyed::finding)
                .toList();
    }

    /** Puts each number's length before it, so that row 9 comes before row 10. */
    private static String key(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits ->
                        String.format(Locale.ROOT, "%02d", digits.group().length()) + "$0");
    }
}
