package io.jusante.policy.directory;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Why a file operation failed, in words: for the commonest failures the JDK gives only the path. */
public final class Reasons {
    private Reasons() {}

    public static String of(IOException failure) {
        return switch (failure) {
            case AccessDeniedException denied -> "permission denied for " + denied.getFile();
            case FileAlreadyExistsException taken -> taken.getFile() + " is in the way";
            case NoSuchFileException gone -> gone.getFile() + " does not exist";
            default -> String.valueOf(failure.getMessage());
        };
    }
}
