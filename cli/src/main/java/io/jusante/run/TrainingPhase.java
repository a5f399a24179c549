package io.jusante.run;

import io.jusante.engine.parallel.Crew;
import io.jusante.engine.training.Termination;
import io.jusante.engine.training.Trainer;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.Notice;
import io.jusante.io.policy.RunPolicy;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Training with its checkpoints. However it ends, the last complete iteration is saved. */
final class TrainingPhase {
    private final HeapKeeper heap = new HeapKeeper();
    private final CheckedCase.Valid valid;
    private final RunPolicy stored;
    private final RunListener listener;

    TrainingPhase(CheckedCase.Valid valid, RunPolicy stored, RunListener listener) {
        this.valid = valid;
        this.stored = stored;
        this.listener = listener;
    }

    Termination run(Crew crew) {
        LoadedCase loaded = valid.loaded();
        Policy policy = stored.policy();
        listener.trainingStarted(loaded, List.copyOf(policy.history()));
        Trainer trainer =
                new Trainer(loaded.study(), loaded.config().training(), loaded.trainingSampler(), policy, crew);
        Termination termination;
        try {
            termination = trainer.train(this::afterIteration);
        } catch (RuntimeException failure) {
            rescue();
            throw failure;
        }
        stored.save();
        return termination;
    }

    private void afterIteration(IterationRecord iteration) {
        listener.iterationFinished(iteration);
        stored.afterIteration();
        heap.collectIfGrown();
        if (iteration.iteration() < valid.footprint().lastIteration()) {
            requireRoomForAnother(iteration.iteration());
        }
    }

    /** Where a clock or the bound decides the length of a run, nobody knows at its start how many cuts it will make. */
    private void requireRoomForAnother(int completed) {
        Footprint footprint = valid.footprint();
        long cuts = stored.policy().stages().stream()
                .mapToLong(stage -> stage.cuts().size())
                .sum();
        Optional<String> shortage = valid.budget().shortage(footprint, cuts + footprint.cutsPerIteration());
        if (shortage.isPresent()) {
            throw new RunFailure(
                    RunFailure.Kind.INVALID_CASE,
                    "training cannot go on: iteration %d %s. With more memory, --mode resume goes on from here"
                            .formatted(completed + 1, shortage.get()));
        }
    }

    /** A save that fails here must not hide the failure that ended training. */
    private void rescue() {
        int completed = stored.policy().completedIterations();
        if (completed == 0) {
            return;
        }
        try {
            stored.save();
            listener.notice(Notice.note("Iteration " + completed + " is saved in " + stored.directory() + "."));
        } catch (UncheckedIOException failure) {
            listener.notice(Notice.warn(String.valueOf(failure.getMessage())));
        }
    }
}
