package io.jusante.io.constraints.syntax;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the two sides of a constraint compare. */
public enum Sense {
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUAL("==");

    public static final Map<String, Sense> BY_SYMBOL =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Sense::symbol, sense -> sense));

    private final String symbol;

    Sense(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean limitsBelow() {
        return this != AT_MOST;
    }

    public boolean limitsAbove() {
        return this != AT_LEAST;
    }
}
