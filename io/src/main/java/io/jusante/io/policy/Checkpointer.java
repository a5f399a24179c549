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
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves a run's policy, on rank 0. */
final class Checkpointer {
    private static final Duration USUAL_TIME_PER_STAGE = Duration.ofMillis(3);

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
                settings, USUAL_TIME_PER_STAGE.multipliedBy(policy.stages().size()));
        options = new SaveOptions(settings.storeBasis(), settings.compress());
        holdsAnotherPolicy = mode == PolicyMode.WARM_START;
    }

    /** Spares a stop, or a full disk, the writing of what the directory holds already. */
    void resumedFrom(StoredPolicy stored) {
        boolean sameConfig = identity.changesSince(stored.checkpoint().orElseThrow())
                .config()
                .isEmpty();
        if (sameConfig && stored.isSavedWith(options)) {
            saved = progress();
        }
    }

    void afterIteration() {
        requireRoomForAnotherIteration();
        Duration iterationTime = Duration.ofMillis(policy.history().getLast().totalMillis());
        if (schedule.isDue(policy.completedIterations(), since(lastSaveNanos), iterationTime)) {
            try {
                save();
            } catch (IOException failure) {
                notices.accept(Notice.warn(failure.getMessage() + ". Training goes on, and will try again"));
            }
        }
    }

    void save() throws IOException {
        Progress progress = progress();
        if (progress.equals(saved)) {
            return;
        }
        Provenance provenance = identity.provenance();
        long start = System.nanoTime();
        try {
            if (holdsAnotherPolicy) {
                directory
                        .copyAside()
                        .ifPresent(aside -> notices.accept(
                                Notice.note("the policy that this run started from is kept in " + aside)));
                holdsAnotherPolicy = false;
            }
            directory.save(policy, provenance, options);
            saved = progress;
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
        long largest = policy.stages().stream()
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
