package io.jusante.policy.directory;

import io.jusante.policy.PolicyException;
import io.jusante.policy.Sha256;
import io.jusante.policy.format.Buffers;
import io.jusante.policy.format.MalformedFileException;
import io.jusante.policy.metadata.Checkpoint.FileEntry;
import io.jusante.policy.metadata.PartIndex.Piece;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the files of a directory's latest checkpoint, wherever an unfinished switch has left them. */
record PolicyFiles(Path directory) {

    boolean exists(String name) {
        return !isRetired()
                && (Files.isRegularFile(directory.resolve(Layout.READY).resolve(name))
                        || Files.isRegularFile(directory.resolve(name)));
    }

    boolean holdsPolicy() {
        return exists(Layout.METADATA)
                || exists(Layout.COBRE_MANIFEST)
                || !cutFiles().isEmpty();
    }

    List<String> cutFiles() {
        try {
            return isRetired() ? List.of() : Folder.CUTS.ownFiles(directory);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Gives a file's content to a decoder, which must not keep the buffer.
     *
     * @param expected the size and checksum that the file must have, if they are known
     */
    <T> T read(String name, @Nullable FileEntry expected, Function<ByteBuffer, T> decoder) {
        return read(name, expected, null, decoder);
    }

    /** @param piece the range to read, or null for all of the file */
    <T> T read(String name, @Nullable FileEntry expected, @Nullable Piece piece, Function<ByteBuffer, T> decoder) {
        try (Arena arena = Arena.ofConfined();
                FileChannel channel = open(name)) {
            ByteBuffer content = contentOf(channel, expected, piece, arena);
            return decoder.apply(
                    name.endsWith(Layout.COMPRESSED_SUFFIX) ? Compression.expand(arena, content) : content);
        } catch (NoSuchFileException missing) {
            throw new PolicyException(directory.resolve(name) + " is missing");
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    new IOException("cannot read " + directory.resolve(name) + ": " + Reasons.of(failure), failure));
        } catch (MalformedFileException malformed) {
            throw damaged(name, String.valueOf(malformed.getMessage()));
        } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException outside) {
            throw damaged(name, "it points outside itself"); // FlatBuffers follows offsets without checking them
        }
    }

    private boolean isRetired() {
        return Files.exists(directory.resolve(Layout.RETIRED));
    }

    private FileChannel open(String name) throws IOException {
        try {
            return FileChannel.open(directory.resolve(Layout.READY).resolve(name));
        } catch (NoSuchFileException inItsPlace) {
            return FileChannel.open(directory.resolve(name));
        }
    }

    private static ByteBuffer contentOf(
            FileChannel channel, @Nullable FileEntry expected, @Nullable Piece piece, Arena arena) throws IOException {
        long size = channel.size();
        if (expected != null && size != expected.bytes()) {
            throw new MalformedFileException(
                    "it fails its checksum, having " + size + " bytes where " + expected.bytes() + " were written");
        }
        String checksum = expected == null ? null : expected.checksum();
        if (piece != null) {
            channel.position(piece.offset());
            size = piece.bytes();
            checksum = piece.checksum();
        }
        if (size > Buffers.LARGEST_FILE_BYTES) {
            throw new MalformedFileException("it is larger than the format allows");
        }
        ByteBuffer content = arena.allocate(size, Long.BYTES).asByteBuffer();
        while (content.hasRemaining()) {
            if (channel.read(content) < 0) {
                throw new MalformedFileException("it shrank while it was being read");
            }
        }
        content.flip();
        if (checksum != null && !Sha256.of(content).equals(checksum)) {
            throw new MalformedFileException(
                    "it does not match its checksum in " + (piece == null ? Layout.METADATA : "its index"));
        }
        return content;
    }

    private PolicyException damaged(String name, String reason) {
        return new PolicyException(directory.resolve(name) + " is damaged: " + reason);
    }
}
