package io.jusante.io.scenarios;

import io.jusante.io.findings.Wording;
import java.util.Collection;
import java.util.stream.Collectors;

/** Lists as messages show them: the first few entries, and how many more there are. */
final class Lists {
    private static final int SHOWN = 6;

    private Lists() {}

    static String stages(Collection<Integer> ids) {
        return (ids.size() == 1 ? "stage " : "stages ") + of(ids);
    }

    static String of(Collection<?> entries) {
        String shown = entries.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        return entries.size() > SHOWN ? shown + " and " + Wording.count(entries.size() - SHOWN) + " more" : shown;
    }
}
