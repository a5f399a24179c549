package io.jusante.io.calendar;

import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Wording;
import java.util.List;

/** The sizes past which stages.json is refused. They lie well above those of real studies. */
public final class CalendarLimits {
    public static final int STAGES = 10_000;
    static final int BLOCKS_PER_STAGE = 10_000;
    public static final int OPENINGS_PER_STAGE = 100_000;
    static final int SEASONS = 366;

    private CalendarLimits() {}

    /** The entries of a required list, or none if it has too few or too many. */
    static List<JsonValue> atLeastOne(JsonValue list, int most, String things) {
        if (list.isArray() && list.node().isEmpty()) {
            list.error("empty-list", "has no " + things + ", but needs at least one");
        }
        return atMost(list.required(), most, things);
    }

    static List<JsonValue> atMost(JsonValue list, int most, String things) {
        if (list.isArray() && list.node().size() > most) {
            String count = Wording.count(list.node().size());
            list.error("too-large", "has " + count + " " + things + ", more than the limit of " + Wording.count(most));
            return List.of();
        }
        return list.optionalItems();
    }
}
