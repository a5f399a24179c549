package io.jusante.io.parquet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file as NAME.tmp and then renames it, so that no reader meets half of it. */
public final class WholeFiles {
    private WholeFiles() {}

    public interface Content {
        void writeTo(Path path) throws IOException;
    }

    /** Makes the file's directory if need be, and replaces a file of that name. */
    public static void write(Path path, Content content) throws IOException {
        Path directory = path.toAbsolutePath().getParent();
        if (directory != null && !Files.isDirectory(directory)) {
            Files.createDirectories(directory);
        }
        Path aside = path.resolveSibling(path.getFileName() + ".tmp");
        try {
            content.writeTo(aside);
            Files.move(aside, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(aside);
            if (e.getClass() == IOException.class) {
                // The JDK reports a full disk without saying which file it was writing.
                throw new IOException(path + ": " + firstCause(e).getMessage(), e);
            }
            throw e;
        }
    }

    /** Parquet wraps a failure to write its footer in a dump of the whole footer. */
    private static Throwable firstCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : firstCause(cause);
    }
}
