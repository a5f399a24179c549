package io.jusante.io.policy;

import io.jusante.io.options.PolicyMode;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.DirectoryLock;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.PolicyDirectory;
import io.jusante.policy.directory.StoredPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A run's lock on its policy directory, on rank 0. */
final class PolicyLock implements AutoCloseable {
    private final Path path;
    private final Disk disk;

    private @Nullable DirectoryLock lock;

    PolicyLock(Path path, Disk disk) {
        this.path = path;
        this.disk = disk;
    }

    /** Locks the directory, mends what a killed run left, and settles what {@code auto} means. */
    PolicyMode takeToTrain(PolicyMode mode) throws IOException {
        boolean needsPolicy = mode == PolicyMode.RESUME || mode == PolicyMode.WARM_START;
        if (needsPolicy && !Files.isDirectory(path)) {
            throw nothingToStartFrom(mode);
        }
        Files.createDirectories(path);
        lock = DirectoryLock.take(path, false);
        new PolicyDirectory(path, disk).recover();
        boolean exists = StoredPolicy.existsIn(path);
        if (needsPolicy && !exists) {
            throw nothingToStartFrom(mode);
        }
        if (mode != PolicyMode.AUTO) {
            return mode;
        }
        // A damaged checkpoint throws: starting again in silence would lose the run.
        return exists && StoredPolicy.open(path).checkpoint().isPresent() ? PolicyMode.RESUME : PolicyMode.FRESH;
    }

    /** Other simulations may read the policy meanwhile. */
    void takeToSimulate() throws IOException {
        if (DirectoryLock.isPossible(path)) {
            lock = DirectoryLock.take(path, true);
        }
    }

    void requireHeld() throws IOException {
        if (lock != null) {
            lock.requireHeld();
        }
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
    }

    private PolicyException nothingToStartFrom(PolicyMode mode) {
        return new PolicyException(
                "mode %s needs a stored policy, and there is none in %s. Use --mode auto or --mode fresh"
                        .formatted(mode.key(), path));
    }
}
