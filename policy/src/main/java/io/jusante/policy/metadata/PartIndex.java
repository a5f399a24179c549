package io.jusante.policy.metadata;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The content of {@code appended/part_N.json}: where in the part's binary file each stage's new cuts and states lie.
 *
 * @param states empty if the files of {@code states/} were written anew, which voids the states of earlier parts
 */
public record PartIndex(List<Piece> cuts, List<Piece> states) {

    /** A range of the part that has the form of a stage's file. */
    public record Piece(long offset, long bytes, String checksum) {}

    public ByteBuffer encode() {
        return Json.compact(this);
    }

    public static PartIndex decode(ByteBuffer file) {
        return Json.parse(file, PartIndex.class);
    }
}
