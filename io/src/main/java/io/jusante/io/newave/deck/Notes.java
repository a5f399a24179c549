package io.jusante.io.newave.deck;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an import approximates or leaves out. A remark that holds for several things is made once, and lists them. */
public final class Notes {
    /** In the order in which they are shown. */
    public enum Kind {
        /** The deck switches on something that the case does not have. */
        UNSUPPORTED,
        LEFT_OUT,
        APPROXIMATED
    }

    public record Note(Kind kind, String remark, List<String> subjects) {}

    private final Map<Kind, Map<String, Set<String>>> subjects = new EnumMap<>(Kind.class);

    public void unsupported(String remark, String... subjects) {
        add(Kind.UNSUPPORTED, remark, subjects);
    }

    public void leftOut(String remark, String... subjects) {
        add(Kind.LEFT_OUT, remark, subjects);
    }

    public void approximated(String remark, String... subjects) {
        add(Kind.APPROXIMATED, remark, subjects);
    }

    public List<Note> all() {
        List<Note> notes = new ArrayList<>();
        subjects.forEach((kind, remarks) ->
                remarks.forEach((remark, names) -> notes.add(new Note(kind, remark, List.copyOf(names)))));
        return notes;
    }

    private void add(Kind kind, String remark, String... names) {
        subjects.computeIfAbsent(kind, _ -> new LinkedHashMap<>())
                .computeIfAbsent(remark, _ -> new LinkedHashSet<>())
                .addAll(List.of(names));
    }
}
