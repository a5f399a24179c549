package io.jusante.io.policy;

import io.jusante.io.config.PolicySettings.Checkpointing;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.Disk;
import io.jusante.policy.directory.PolicyDirectory;
import io.jusante.policy.directory.Provenance;
import io.jusante.policy.directory.Reasons;
import io.jusante.policy.directory.SaveOptions;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.format.CutFile;
import io.jusante.policy.metadata.Checkpoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves a run's policy, on rank 0. */
final class Checkpointer {
    private static final Duration USUAL_TIME_PER_STAGE = Duration.ofMillis(3);

    /** Below this, writing all cuts takes hardly longer than appending some. */
    private static final long TRIFLING_BYTES = 8 << 20;

    /** Below this it takes a second or so, which is worth it now and then to be rid of many small parts. */
    private static final long QUICK_BYTES = 256 << 20;

    private static final int MANY_PARTS = 100;

    private final Path path;
    private final PolicyDirectory directory;
    private final CaseIdentity identity;
    private final Policy policy;
    private final Consumer<Notice> notices;
    private final CheckpointSchedule schedule;
    private final SaveOptions options;
    private boolean holdsAnotherPolicy;
    private long lastSaveNanos = System.nanoTime();
    private @Nullable Progress saved;
    private boolean savedWhole;

    /** All that tells one moment of a training from another. */
    private record Progress(int iterations, List<Double> simulatedStageCosts) {}

    Checkpointer(
            Path path, Disk disk, CaseIdentity identity, Policy policy, PolicyMode mode, Consumer<Notice> notices) {
        this.path = path;
        this.directory = new PolicyDirectory(path, disk);
        this.identity = identity;
        this.policy = policy;
        this.notices = notices;
        Checkpointing settings = identity.config().policy().checkpointing();
        schedule = new CheckpointSchedule(
                settings, USUAL_TIME_PER_STAGE.multipliedBy(policy.pools().size()));
        options = new SaveOptions(settings.storeBasis(), settings.compress());
        holdsAnotherPolicy = mode == PolicyMode.WARM_START;
    }

    /** Spares a stop, or a full disk, the writing of what the directory holds already. */
    void resumedFrom(StoredPolicy stored) {
        Checkpoint checkpoint = stored.checkpoint().orElseThrow();
        if (identity.changesSince(checkpoint).config().isEmpty()) {
            directory.holds(policy, checkpoint);
            saved = progress();
            savedWhole = stored.appendedParts() == 0 && stored.isSavedWith(options);
        }
    }

    void afterIteration() {
        requireRoomForAnotherIteration();
        Duration iterationTime = Duration.ofMillis(policy.history().getLast().totalMillis());
        if (schedule.isDue(policy.completedIterations(), since(lastSaveNanos), iterationTime)) {
            try {
                write(directory.appendedParts() >= MANY_PARTS && cutBytes() < QUICK_BYTES);
            } catch (IOException failure) {
                notices.accept(Notice.warn(failure.getMessage() + ". Training goes on, and will try again"));
            }
        }
    }

    /** The last save of a run that is cut short, which may have only seconds left. */
    void save() throws IOException {
        if (!progress().equals(saved)) {
            write(cutBytes() < TRIFLING_BYTES);
        }
    }

    /** The last save of a finished training, which leaves one file for each stage unless it is stopped. */
    boolean finish(BooleanSupplier stopped) throws IOException {
        save();
        if (savedWhole) {
            return true;
        }
        try {
            directory.save(policy, identity.provenance(), options, stopped);
            savedWhole = true;
        } catch (IOException failure) {
            notices.accept(
                    Notice.warn(("the policy is saved in %s, but could not be written anew as one file for each stage"
                                    + " (%s). Jusante reads it as it is; for other programs, run again with --mode resume")
                            .formatted(path, Reasons.of(failure))));
        }
        return savedWhole;
    }

    private void write(boolean whole) throws IOException {
        Progress progress = progress();
        Provenance provenance = identity.provenance();
        long start = System.nanoTime();
        try {
            if (policy.isTorn()) {
                throw new IOException("the unfinished iteration could not be undone");
            }
            if (holdsAnotherPolicy) {
                directory
                        .copyAside()
                        .ifPresent(aside -> notices.accept(
                                Notice.note("the policy that this run started from is kept in " + aside)));
                holdsAnotherPolicy = false;
            }
            if (whole) {
                directory.save(policy, provenance, options);
            } else {
                directory.append(policy, provenance, options);
            }
            saved = progress;
            savedWhole = directory.appendedParts() == 0;
            schedule.saved(since(start));
        } catch (IOException failure) {
            throw new IOException(
                    "cannot save iteration %d in %s (%s); %s"
                            .formatted(progress.iterations, path, Reasons.of(failure), whatIsLeft()),
                    failure);
        } finally {
            lastSaveNanos = System.nanoTime();
        }
    }

    private long cutBytes() {
        return CutFile.contentBytes(policy.cutCount(), policy.stateDimension());
    }

    private Progress progress() {
        return new Progress(policy.completedIterations(), policy.simulatedStageCosts());
    }

    private String whatIsLeft() {
        if (!StoredPolicy.existsIn(path)) {
            return "there is no previous checkpoint";
        }
        int iteration = StoredPolicy.openLeniently(path).summary().completedIterations();
        return "the previous checkpoint, of iteration " + iteration + ", is kept";
    }

    /** Ends the run while its policy can still be saved. */
    private void requireRoomForAnotherIteration() {
        long largest = policy.pools().stream()
                .mapToLong(stage -> stage.cuts().size())
                .max()
                .orElse(0);
        if (!CutFile.holds(largest + policy.history().getLast().cutsAdded(), policy.stateDimension())) {
            try {
                save();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            throw new PolicyException(
                    ("a stage has %d cuts, and another iteration could take its file past the 2 GB that the policy"
                                    + " format allows. Training ends here, with iteration %d saved in %s")
                            .formatted(largest, policy.completedIterations(), path));
        }
    }

    private static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }
}
