package io.jusante.policy.pool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of one run's pools. Deleting one is always safe: whoever has it mapped keeps its contents. */
final class PoolFiles {
    static final String DIRECTORY_VARIABLE = "JUSANTE_POOL_DIR";

    private static final Pattern FILE_NAME = Pattern.compile("jusante-pool-(\\d{1,18})-\\p{XDigit}+-\\d+\\.map");
    private static final long SPARE_BYTES = 8 << 20;

    private final Path directory;
    private final String name;

    PoolFiles(Path directory, String name) {
        this.directory = directory;
        this.name = name;
    }

    /** Makes the file, readable by its owner alone, unless another rank has. */
    Path create(int index) throws IOException {
        Files.createDirectories(directory);
        Path file = directory.resolve("jusante-pool-" + name + "-" + index + ".map");
        try {
            return Files.createFile(
                    file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } catch (FileAlreadyExistsException madeByAnotherRank) {
            return file;
        }
    }

    /** The files are sparse, and a write through a mapping has no way to report a full disk: so look first. */
    void requireRoom(long bytes) throws IOException {
        if (directory.toFile().getUsableSpace() < bytes + SPARE_BYTES) {
            throw new IOException("the disk is full");
        }
    }

    /** Deletes what killed runs left behind, as far as we are allowed to. */
    void sweep() {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "jusante-pool-*")) {
            for (Path file : files) {
                Matcher parts = FILE_NAME.matcher(file.getFileName().toString());
                if (parts.matches()
                        && ProcessHandle.of(Long.parseLong(parts.group(1))).isEmpty()) {
                    file.toFile().delete();
                }
            }
        } catch (IOException unreadable) {
            // If the directory is of no use, making our own file will say so.
        }
    }

    UncheckedIOException failure(Throwable cause) {
        String message = "cannot keep the cuts in %s (%s). Set %s to a local directory with room for them"
                .formatted(directory, cause.getMessage(), DIRECTORY_VARIABLE);
        return new UncheckedIOException(message, new IOException(message, cause));
    }
}
