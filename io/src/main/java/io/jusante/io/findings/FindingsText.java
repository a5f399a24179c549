package io.jusante.io.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings as lines for people. Each starts with "error:" or "warning:", and whatever continues it is indented. */
public final class FindingsText {
    private static final int SHOWN_PER_KIND = 5;
    private static final String INDENT = "    ";

    private record Kind(Finding.Severity severity, String file, String rule) {}

    private FindingsText() {}

    /** Folding replaces all but the first few findings of one rule and file by their count. */
    public static List<String> lines(List<Finding> findings, boolean fold) {
        Map<Kind, List<Finding>> byKind = new LinkedHashMap<>();
        for (Finding finding : FindingOrder.sorted(findings)) {
            Kind kind = new Kind(finding.severity(), finding.place().file(), finding.rule());
            byKind.computeIfAbsent(kind, _ -> new ArrayList<>()).add(finding);
        }
        List<String> lines = new ArrayList<>();
        byKind.forEach((kind, repeats) -> {
            // A line that stands for a single finding saves nothing.
            int shown = fold && repeats.size() > SHOWN_PER_KIND + 1 ? SHOWN_PER_KIND : repeats.size();
            repeats.subList(0, shown).forEach(finding -> lines.addAll(lines(finding)));
            if (shown < repeats.size()) {
                lines.add(kind.severity().word() + ": " + printable(kind.file()) + ": and "
                        + Wording.count(repeats.size() - shown) + " more of this kind (" + kind.rule() + ")");
            }
        });
        return lines;
    }

    public static List<String> lines(Finding finding) {
        List<String> lines = new ArrayList<>();
        String start =
                finding.severity().word() + ": " + printable(finding.place().toString()) + ": ";
        for (String line : finding.message().split("\n", -1)) {
            lines.add((lines.isEmpty() ? start : INDENT) + printable(line));
        }
        String remedy = finding.remedy();
        if (remedy != null) {
            lines.add(INDENT + "hint: " + printable(remedy));
        }
        return lines;
    }

    /** Such as "2 errors, 1 warning". */
    public static String summary(List<Finding> findings) {
        return Stream.of(Finding.Severity.values())
                .map(severity -> {
                    long count = findings.stream()
                            .filter(it -> it.severity() == severity)
                            .count();
                    return Wording.counted(count, severity.word());
                })
                .collect(Collectors.joining(", "));
    }

    /** A name in a case must not be able to start a line or steer the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            safe.append(Character.isISOControl(c) ? String.format(Locale.ROOT, "\\u%04x", (int) c) : String.valueOf(c));
        }
        return safe.toString();
    }
}
