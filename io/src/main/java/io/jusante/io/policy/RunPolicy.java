package io.jusante.io.policy;

import io.jusante.comm.Communicator;
import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.DirectoryLock;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.pool.CutPools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The policy of one run, from opening its directory to the last save. Every rank loads the same directory, and rank 0
 * alone locks and changes it. Use it from one thread.
 *
 * <p>A policy that is missing, damaged or unfit throws {@link PolicyException}; a directory that is in use or cannot be
 * written throws {@link UncheckedIOException}. The messages are for the user.
 */
public final class RunPolicy implements AutoCloseable {
    private final CaseIdentity identity;
    private final Path output;
    private final Path directory;
    private final Ranks ranks;
    private final Consumer<Notice> notices;
    private final Disk disk;
    private final PolicyHome home;
    private final CutPools pools;
    private final Policy policy;
    private PolicyMode mode;
    private @Nullable Checkpointer checkpointer;

    RunPolicy(LoadedCase loaded, Path output, Communicator communicator, Consumer<Notice> notices, Disk disk) {
        this.identity = new CaseIdentity(loaded);
        this.output = output;
        this.directory = directoryOf(loaded, output);
        this.ranks = new Ranks(communicator);
        this.notices = ranks.isFirst() ? notices : _ -> {};
        this.disk = disk;
        this.home = new PolicyHome(directory, disk, notices);
        int dimension = identity.dictionary().dimension();
        this.pools = CutPools.shared(loaded.study().stageCount(), dimension, ranks.poolSharing());
        this.policy = new Policy(dimension, pools.pools());
        this.mode = loaded.config().policy().mode();
    }

    /**
     * Opens the policy as the case's mode says or, if training is off, loads it to be simulated. All ranks call this.
     *
     * @param notices hears from rank 0 only, now and at later saves
     */
    public static RunPolicy open(
            LoadedCase loaded,
            Path output,
            Communicator communicator,
            boolean allowConfigChange,
            Consumer<Notice> notices) {
        return new RunPolicy(loaded, output, communicator, notices, Disk.PLAIN).load(allowConfigChange);
    }

    /** Throws if {@link #open} would find the directory in use. */
    public static void requireFree(LoadedCase loaded, Path output) throws IOException {
        Path directory = directoryOf(loaded, output);
        if (DirectoryLock.isPossible(directory)) {
            DirectoryLock.take(directory, !loaded.config().trainingEnabled()).close();
        }
    }

    private static Path directoryOf(LoadedCase loaded, Path output) {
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

    /** Writes a checkpoint if one is due. A write that fails is a warning. Does not communicate. */
    public void afterIteration() {
        if (checkpointer != null) {
            requireHeld();
            checkpointer.afterIteration();
        }
    }

    /** Saves the policy, which must be between two iterations, unless it is saved already. Does not communicate. */
    public void save() {
        requireHeld();
        try {
            if (checkpointer != null) {
                checkpointer.save();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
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
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    /** Throws if another run has taken over the directory. */
    public void requireHeld() {
        try {
            home.requireHeld();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    /** Frees the cuts and the lock, without saving. */
    @Override
    public void close() {
        try (home) {
            pools.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
    }

    RunPolicy load(boolean allowConfigChange) {
        boolean loaded = false;
        try {
            if (identity.config().trainingEnabled()) {
                loadToTrain(allowConfigChange);
            } else {
                loadToSimulate();
            }
            loaded = true;
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure.getMessage(), failure);
        } finally {
            if (!loaded) {
                close();
            }
        }
    }

    private void loadToSimulate() throws IOException {
        if (ranks.isFirst()) {
            home.enterToSimulate();
        }
        ranks.waitForAll();
        mode = PolicyMode.RESUME;
        if (!StoredPolicy.existsIn(directory)) {
            throw new PolicyException(
                    "training is off, so a stored policy is needed, and there is none in " + directory);
        }
        new Inheritance(StoredPolicy.open(directory), identity, notices).loadForSimulation(policy);
        ranks.requireSame(policy);
    }

    private void loadToTrain(boolean allowConfigChange) throws IOException {
        mode = PolicyMode.valueOf(
                ranks.wordOfFirst(ranks.isFirst() ? home.enterToTrain(mode).name() : ""));
        Boundary boundary = identity.config().policy().boundary();
        StoredPolicy resumed = mode == PolicyMode.RESUME ? StoredPolicy.open(directory) : null;
        Inheritance inheritance = null;
        if (resumed != null) {
            new Resumption(resumed, identity, notices).resume(policy, allowConfigChange);
        } else if (mode == PolicyMode.WARM_START) {
            inheritance = new Inheritance(StoredPolicy.openLeniently(directory), identity, notices);
            inheritance.warmStart(policy, boundary != null);
        }
        if (boundary != null && mode != PolicyMode.RESUME) {
            BoundaryCuts.install(
                    output.resolve(boundary.path()).normalize(), boundary.sourceStage(), identity, policy, notices);
            if (inheritance != null) {
                inheritance.compareBoundary(policy);
            }
        }
        ranks.requireSame(policy); // also a barrier: nothing changes on the disk while a rank may be reading
        if (ranks.isFirst()) {
            if (mode == PolicyMode.FRESH) {
                home.moveOldPolicyAside();
            }
            checkpointer = new Checkpointer(directory, disk, identity, policy, mode, notices);
            if (resumed != null) {
                checkpointer.resumedFrom(resumed);
            }
        }
    }
}
