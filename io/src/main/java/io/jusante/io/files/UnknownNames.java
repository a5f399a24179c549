package io.jusante.io.files;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Keys and columns that no reader knows. They wait here until it is known whether the format forbids them. */
final class UnknownNames {
    /** Finding the nearest name is dear, and nobody reads more advice than this. */
    private static final int MOST_SUGGESTIONS = 1000;

    private record Unknown(String kind, Place place, String name, Collection<String> known) {}

    private final List<Unknown> waiting = new ArrayList<>();

    void add(String kind, Place place, String name, Collection<String> known) {
        waiting.add(new Unknown(kind, place, name, known));
    }

    void report(Findings findings, boolean refused) {
        for (int i = 0; i < waiting.size(); i++) {
            Unknown unknown = waiting.get(i);
            String rule = "unknown-" + unknown.kind();
            String message = "unknown " + unknown.kind() + " " + Wording.quoted(unknown.name());
            String remedy = i < MOST_SUGGESTIONS ? Wording.suggestion(unknown.name(), unknown.known()) : null;
            if (refused) {
                findings.error(rule, unknown.place(), message, remedy);
            } else {
                findings.warning(rule, unknown.place(), message + " is ignored", remedy);
            }
        }
        waiting.clear();
    }
}
