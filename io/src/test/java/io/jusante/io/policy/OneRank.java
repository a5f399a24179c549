package io.jusante.io.policy;

import io.jusante.io.input.LoadedCase;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.pool.Sharing;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Opens a policy for a process that has it to itself. */
public final class OneRank {
    private OneRank() {}

    public static RunPolicy open(LoadedCase loaded, Path output, Consumer<Notice> notices) {
        return open(loaded, output, Disk.PLAIN, false, notices);
    }

    static RunPolicy open(
            LoadedCase loaded, Path output, Disk disk, boolean allowConfigChange, Consumer<Notice> notices) {
        RunPolicy stored = new RunPolicy(loaded, output, Sharing.alone(), disk, notices);
        try {
            stored.load(stored.lock(), allowConfigChange);
            if (loaded.config().trainingEnabled()) {
                stored.enableSaving();
            }
            return stored;
        } catch (RuntimeException refusal) {
            stored.close();
            throw refusal;
        }
    }
}
