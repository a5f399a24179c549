package io.jusante.io.output;

import io.jusante.policy.directory.DirectoryLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps other runs away from this run's results. The policy's lock does not: they may have another policy. */
public final class OutputClaim implements AutoCloseable {
    private final List<DirectoryLock> locks = new ArrayList<>();

    private OutputClaim() {}

    /** Makes the directories and locks them all, or none. */
    static OutputClaim of(List<Path> directories) throws IOException {
        OutputClaim claim = new OutputClaim();
        try {
            for (Path directory : directories) {
                Files.createDirectories(directory);
                claim.locks.add(DirectoryLock.take(directory, false));
            }
        } catch (IOException failure) {
            claim.close();
            throw failure;
        }
        return claim;
    }

    @Override
    public void close() throws IOException {
        for (DirectoryLock lock : locks) {
            lock.close();
        }
    }
}
