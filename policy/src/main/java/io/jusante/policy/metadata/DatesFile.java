package io.jusante.policy.metadata;

import io.jusante.policy.dictionary.StateDates;
import java.nio.ByteBuffer;

/** The content of {@code state_dates.json}. */
public final class DatesFile {
    private DatesFile() {}

    public static ByteBuffer encode(StateDates dates) {
        return Json.indented(Json.treeOf(dates));
    }

    public static StateDates decode(ByteBuffer file) {
        return Json.parse(file, StateDates.class);
    }
}
