package io.jusante.run;

import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.training.Termination;
import io.jusante.engine.training.Trainer;
import io.jusante.io.bounds.Premises;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.RunResults;
import io.jusante.io.output.TrainingRun;
import io.jusante.io.policy.Notice;
import io.jusante.io.policy.RunPolicy;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Training with its checkpoints and its results. A stop, an exception or a full heap still saves the last complete iteration. */
final class TrainingPhase {
    private static final int RESERVE_BYTES = 8 << 20;

    private final GcTrigger gc = new GcTrigger();
    private final CheckedCase.Valid valid;
    private final RunPolicy stored;
    private final WorkerPool workers;
    private final RunResults results;
    private final RunListener listener;
    private boolean innerBoundFailed;
    private final StopRequest stop;

    TrainingPhase(
            CheckedCase.Valid valid,
            RunPolicy stored,
            WorkerPool workers,
            RunResults results,
            RunListener listener,
            StopRequest stop) {
        this.valid = valid;
        this.stored = stored;
        this.workers = workers;
        this.results = results;
        this.listener = listener;
        this.stop = stop;
    }

    Termination run() throws IOException {
        Instant start = Instant.now();
        Termination termination;
        try {
            termination = trainAndSave();
        } catch (RuntimeException failure) {
            try {
                writeResults(start, Termination.ERROR);
            } catch (IOException | UncheckedIOException unwritable) {
                failure.addSuppressed(unwritable);
            }
            throw failure;
        }
        writeResults(start, termination);
        return termination;
    }

    private void writeResults(Instant start, Termination termination) throws IOException {
        if (workers.rank() == 0) {
            stored.requireHeld();
            results.writeTraining(
                    stored.policy(), new TrainingRun(stored.mode(), start, termination, workers.effort()));
        }
    }

    private Termination trainAndSave() {
        Termination termination;
        try {
            termination = train();
        } catch (RuntimeException | OutOfMemoryError failure) {
            rescue();
            throw failure;
        }
        if (termination == Termination.GRACEFUL_SHUTDOWN) {
            stored.save();
            return termination;
        }
        if (stored.policy().learntLimitsInLast(1)) {
            listener.notice(Notice.warn(
                    "the last iteration still found states from which hard limits cannot be kept. The policy may miss them,"
                            + " and the study may yet prove infeasible: train further with --mode resume."));
        }
        boolean interrupted = !stored.finish(stop::isMade) && stop.isMade();
        return workers.fromFirstRank(interrupted ? 1 : 0) == 1 ? Termination.GRACEFUL_SHUTDOWN : termination;
    }

    /** The trainer and the reserve are garbage once this ends, which leaves a save room on a heap that has run out. */
    private Termination train() {
        LoadedCase loaded = valid.loaded();
        Policy policy = stored.policy();
        listener.trainingStarted(
                loaded,
                List.copyOf(policy.history()),
                Premises.of(loaded.study(), loaded.config(), policy).holding());
        byte[] reserve = new byte[RESERVE_BYTES];
        try {
            return new Trainer(loaded.study(), loaded.config().training(), loaded.trainingSampler(), policy, workers)
                    .train(this::afterIteration);
        } finally {
            Reference.reachabilityFence(reserve);
        }
    }

    private void afterIteration(IterationRecord iteration) {
        listener.iterationFinished(iteration);
        String failure = iteration.innerBoundFailure();
        if (failure != null && !innerBoundFailed) {
            innerBoundFailed = true;
            listener.notice(
                    Notice.warn("training goes on, but the guaranteed bound could not be evaluated: " + failure));
        }
        stored.afterIteration();
        gc.collectIfGrown();
        if (iteration.iteration() < valid.estimate().lastIteration()) {
            requireRoomForAnother(iteration.iteration());
        }
    }

    /** Where a clock or the bound decides the length of a run, nobody knows at its start how many cuts it will make. */
    private void requireRoomForAnother(int completed) {
        MemoryEstimate estimate = valid.estimate();
        long cuts = stored.policy().cutCount();
        Optional<String> shortage = valid.budget().shortage(estimate, cuts + estimate.cutsPerIteration());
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
