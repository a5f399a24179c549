package io.jusante.policy.directory;

import java.io.IOException;
import java.nio.file.Path;

/** Another run has the directory. The message is for the user. */
public final class DirectoryInUseException extends IOException {
    private static final long serialVersionUID = 1;

    private final String directory;

    DirectoryInUseException(Path directory, String predicate) {
        super("the directory " + directory + " " + predicate);
        this.directory = directory.toString();
    }

    public String directory() {
        return directory;
    }
}
