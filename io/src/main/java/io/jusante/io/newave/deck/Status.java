package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import java.util.List;

/** How a plant takes part in the study. */
public enum Status {
    EXISTING,
    GROWING,
    FUTURE,
    LEFT_OUT;

    private static final List<String> CODES = List.of("EX", "EE", "NE", "NC");

    static Status read(Field field) {
        return values()[CODES.indexOf(field.oneOf(CODES))];
    }

    boolean expands() {
        return this == GROWING || this == FUTURE;
    }
}
