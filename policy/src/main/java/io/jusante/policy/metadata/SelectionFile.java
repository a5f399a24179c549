package io.jusante.policy.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.policy.SelectionRecord;
import java.nio.ByteBuffer;
import java.util.List;

/** The content of {@code cut_selection.json}, which can grow too long for the metadata. */
public record SelectionFile(@JsonProperty("passes") List<SelectionRecord> passes) {

    public ByteBuffer encode() {
        return Json.compact(this);
    }

    public static SelectionFile decode(ByteBuffer file) {
        return Json.parse(file, SelectionFile.class);
    }
}
