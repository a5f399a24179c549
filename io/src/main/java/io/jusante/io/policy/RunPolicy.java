package io.jusante.io.policy;

import io.jusante.engine.model.Graph;
import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.DirectoryLock;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.PolicyDirectory;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.pool.CutPools;
import io.jusante.policy.pool.Sharing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The policy of one run, from opening its directory to the last save. Rank 0 {@linkplain #lock locks} the directory,
 * every rank {@linkplain #load loads} it, and rank 0 then {@linkplain #enableSaving saves}. Use it from one thread.
 *
 * <p>A policy that is missing, damaged or unfit throws {@link PolicyException}; a directory that is in use or cannot be
 * written throws {@link UncheckedIOException}. The messages are for the user.
 */
public final class RunPolicy implements AutoCloseable {
    private final CaseIdentity identity;
    private final Path output;
    private final Path directory;
    private final Consumer<Notice> notices;
    private final Disk disk;
    private final PolicyLock lock;
    private final CutPools pools;
    private final Policy policy;
    private PolicyMode mode;
    private @Nullable StoredPolicy resumed;
    private @Nullable Checkpointer checkpointer;

    /** An empty policy. It does not touch the directory yet. */
    public RunPolicy(LoadedCase loaded, Path output, Sharing sharing, Disk disk, Consumer<Notice> notices) {
        this.identity = new CaseIdentity(loaded);
        this.output = output;
        this.directory = directoryOf(loaded, output);
        this.notices = notices;
        this.disk = disk;
        this.lock = new PolicyLock(directory, disk);
        int dimension = identity.dictionary().dimension();
        this.pools = CutPools.shared(new Graph(loaded.study()).poolCount(), dimension, sharing);
        this.policy = new Policy(dimension, pools.pools());
        this.mode = loaded.config().policy().mode();
    }

    /** Throws if {@link #lock} would find the directory in use. */
    public static void requireFree(LoadedCase loaded, Path output) throws IOException {
        Path directory = directoryOf(loaded, output);
        if (DirectoryLock.isPossible(directory)) {
            DirectoryLock.take(directory, !loaded.config().trainingEnabled()).close();
        }
    }

    static Path directoryOf(LoadedCase loaded, Path output) {
        return output.resolve(loaded.config().policy().path()).normalize();
    }

    public Policy policy() {
        return policy;
    }

    /** What was done: never {@code AUTO}, and {@code RESUME} for a policy that is only simulated. */
    public PolicyMode mode() {
        return mode;
    }

    public Path directory() {
        return directory;
    }

    /** Locks the directory, and gives the mode in which to load it. */
    public PolicyMode lock() {
        try {
            if (identity.config().trainingEnabled()) {
                return lock.takeToTrain(mode);
            }
            lock.takeToSimulate();
            return PolicyMode.RESUME;
        } catch (IOException failure) {
            throw unchecked(failure);
        }
    }

    /** Reads what the mode starts from or, if training is off, the policy to be simulated. It changes no file. */
    public void load(PolicyMode mode, boolean allowConfigChange) {
        this.mode = mode;
        if (!identity.config().trainingEnabled()) {
            loadToSimulate();
        } else if (mode == PolicyMode.RESUME) {
            resumed = StoredPolicy.open(directory);
            BoundaryChecks.warnIfSourceChanged(resumed, identity, output, notices);
            new Resumption(resumed, identity, notices).resume(policy, allowConfigChange);
        } else {
            loadInitialCuts();
        }
    }

    /** Moves aside the policy that a fresh start replaces, so no rank may still be loading. */
    public void enableSaving() {
        if (mode == PolicyMode.FRESH) {
            moveOldPolicyAside();
        }
        // A run that is suspended in the middle of a save may wake up in another run's directory.
        Disk whileHeld = disk.guardedBy((_, _) -> lock.requireHeld());
        checkpointer = new Checkpointer(directory, whileHeld, identity, policy, mode, notices);
        if (resumed != null) {
            checkpointer.resumedFrom(resumed);
        }
    }

    /** Writes a checkpoint if one is due. A write that fails is a warning. */
    public void afterIteration() {
        if (checkpointer != null) {
            requireHeld();
            checkpointer.afterIteration();
        }
    }

    /** Saves the policy, which must be between two iterations, unless it is saved already. */
    public void save() {
        requireHeld();
        try {
            if (checkpointer != null) {
                checkpointer.save();
            }
        } catch (IOException failure) {
            throw unchecked(failure);
        }
    }

    /**
     * As {@link #save}, when training has run to its end: also merges what checkpoints have appended.
     *
     * @return false if a stop or a fault left it unmerged
     */
    public boolean finish(BooleanSupplier stopped) {
        requireHeld();
        try {
            return checkpointer == null || checkpointer.finish(stopped);
        } catch (IOException failure) {
            throw unchecked(failure);
        }
    }

    /** Throws if another run has taken over the directory. */
    public void requireHeld() {
        try {
            lock.requireHeld();
        } catch (IOException failure) {
            throw unchecked(failure);
        }
    }

    /** Frees the cuts and the lock, without saving. */
    @Override
    public void close() {
        try (lock) {
            pools.close();
        } catch (IOException failure) {
            throw unchecked(failure);
        }
    }

    private void loadToSimulate() {
        if (!StoredPolicy.existsIn(directory)) {
            throw new PolicyException(
                    "training is off, so a stored policy is needed, and there is none in " + directory);
        }
        StoredPolicy stored = StoredPolicy.open(directory);
        BoundaryChecks.warnIfSourceChanged(stored, identity, output, notices);
        new PolicyReuse(stored, identity, notices).loadForSimulation(policy);
    }

    private void loadInitialCuts() {
        Boundary boundary = identity.config().policy().boundary();
        PolicyReuse reuse = null;
        if (mode == PolicyMode.WARM_START) {
            reuse = new PolicyReuse(StoredPolicy.openLeniently(directory), identity, notices);
            reuse.warmStart(policy, boundary != null);
        }
        if (boundary != null) {
            BoundaryCuts.open(boundary, identity, output, notices)
                    .install(policy.pools().getLast());
            if (reuse != null) {
                reuse.compareBoundary(policy);
            }
        }
    }

    private void moveOldPolicyAside() {
        try {
            new PolicyDirectory(directory, disk)
                    .moveAside()
                    .ifPresent(aside -> notices.accept(Notice.note(
                            "starting fresh: the policy that was in " + directory + " has been moved to " + aside)));
        } catch (IOException failure) {
            throw unchecked(failure);
        }
    }

    private static UncheckedIOException unchecked(IOException failure) {
        return new UncheckedIOException(failure.getMessage(), failure);
    }
}
