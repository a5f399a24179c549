package io.jusante.policy.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The content of {@code appended/part_N.json}: where in the part's binary file each stage's new cuts and states lie.
 *
 * @param states empty if the files of {@code states/} were written anew, which voids the states of earlier parts
 */
public record PartIndex(
        @JsonProperty("cuts") List<Piece> cuts,
        @JsonProperty("states") List<Piece> states) {

    /** A range of the part that has the form of a stage's file. */
    public record Piece(
            @JsonProperty("offset") long offset,
            @JsonProperty("bytes") long bytes,
            @JsonProperty("checksum") String checksum) {}

    public ByteBuffer encode() {
        return Json.compact(this);
    }

    public static PartIndex decode(ByteBuffer file) {
        return Json.parse(file, PartIndex.class);
    }
}
