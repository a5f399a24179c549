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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run's hold on its policy directory, on rank 0. */
final class PolicyHome implements AutoCloseable {
    private final Path path;
    private final Disk disk;
    private final Consumer<Notice> notices;
    private @Nullable DirectoryLock lock;

    PolicyHome(Path path, Disk disk, Consumer<Notice> notices) {
        this.path = path;
        this.disk = disk;
        this.notices = notices;
    }

    /** Locks the directory, mends what a killed run left, and settles what {@code auto} means. */
    PolicyMode enterToTrain(PolicyMode mode) throws IOException {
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
    void enterToSimulate() throws IOException {
        if (DirectoryLock.isPossible(path)) {
            lock = DirectoryLock.take(path, true);
        }
    }

    void requireHeld() throws IOException {
        if (lock != null) {
            lock.requireHeld();
        }
    }

    void moveOldPolicyAside() throws IOException {
        new PolicyDirectory(path, disk)
                .moveAside()
                .ifPresent(aside -> notices.accept(
                        Notice.note("starting fresh: the policy that was in " + path + " has been moved to " + aside)));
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
