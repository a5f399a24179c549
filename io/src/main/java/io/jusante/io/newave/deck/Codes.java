package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The things that one file defines, by their codes and in the file's order, for other files to refer to. */
final class Codes<T> {
    private final TextFile file;
    private final Map<Integer, T> byCode = new LinkedHashMap<>();
    private boolean complete = true;

    Codes(TextFile file) {
        this.file = file;
    }

    void define(Field code, T thing) {
        int number = code.code();
        complete &= code.isSound();
        if (code.isSound() && byCode.putIfAbsent(number, thing) != null) {
            code.error("repeated-id", "an earlier line has that code");
        }
    }

    /** Empty after an error. */
    Optional<T> require(Field code) {
        Optional<T> thing = find(code);
        if (surelyLacks(code.code())) {
            code.error("unknown-id", file.name() + " does not have it");
        }
        return thing;
    }

    /** Gives back the code, which must be defined. */
    int requireCode(Field code) {
        var _ = require(code);
        return code.code();
    }

    /** For the files that decks carry from month to month, with records of plants that have left the study. */
    Optional<T> findOrNote(Field code, Notes notes) {
        Optional<T> thing = find(code);
        if (thing.isEmpty()) {
            notes.leftOut(
                    "Records for codes that " + file.name() + " does not have",
                    code.code() + " in " + code.place().file());
        }
        return thing;
    }

    /** False if a fault in the file may hide the code. */
    boolean surelyLacks(int code) {
        return complete && file.isWhole() && !byCode.containsKey(code);
    }

    List<T> all() {
        return List.copyOf(byCode.values());
    }

    private Optional<T> find(Field code) {
        int number = code.code();
        return code.isSound() ? Optional.ofNullable(byCode.get(number)) : Optional.empty();
    }
}
