package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.util.List;

/** The entries of a list whose length has limits; none if it has too many. */
public final class JsonLists {

    private JsonLists() {}

    /** The list is required. */
    public static List<JsonValue> atLeastOne(JsonValue list, int most, String things) {
        if (list.isArray() && list.node().isEmpty()) {
            list.error("empty-list", "has no " + things + ", but needs at least one");
        }
        return atMost(list.required(), most, things);
    }

    public static List<JsonValue> atMost(JsonValue list, int most, String things) {
        if (list.isArray() && list.node().size() > most) {
            String count = Wording.count(list.node().size());
            list.error("too-large", "has " + count + " " + things + ", more than the limit of " + Wording.count(most));
            return List.of();
        }
        return list.optionalItems();
    }
}
