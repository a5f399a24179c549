package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import java.util.Map;
import java.util.Optional;

/** What the terms and limits of restrictions may refer to. */
record RestrictionContext(
        Reading reading,
        int blocks,
        Codes<Submarket> submarkets,
        Codes<HydroEntry> hydros,
        Codes<Thermal.Entry> thermals) {

    Horizon horizon() {
        return reading.horizon();
    }

    /** Limits without terms do no harm, and decks have them. */
    Optional<Restriction> find(Map<Integer, Restriction> restrictions, Field code) {
        Restriction restriction = restrictions.get(code.code());
        if (restriction == null) {
            reading.notes()
                    .leftOut(
                            "Limits of restrictions that have no terms",
                            code.code() + " in " + code.place().file());
        }
        return Optional.ofNullable(restriction);
    }
}
