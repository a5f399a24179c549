package io.jusante.policy.directory;

import io.jusante.policy.Sha256;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.PartIndex.Piece;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Lays pieces end to end in one file, since clusters ration files as well as bytes. */
final class PartWriter {
    private final Disk.NewFile file;
    private final Sha256 checksum = new Sha256();
    private long bytes;

    PartWriter(Disk.NewFile file) {
        this.file = file;
    }

    Piece add(ByteBuffer content) throws IOException {
        Piece piece = new Piece(bytes, content.remaining(), Sha256.of(content));
        checksum.addBytes(content);
        file.write(content);
        bytes += piece.bytes();
        return piece;
    }

    FileEntry finish() {
        return new FileEntry(bytes, checksum.finish());
    }
}
