package io.jusante.api;

import io.jusante.comm.SingleProcess;
import io.jusante.io.bounds.Figure;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.Notice;
import io.jusante.policy.IterationRecord;
import io.jusante.run.CheckedCase;
import io.jusante.run.MemoryBudget;
import io.jusante.run.Outcome;
import io.jusante.run.Run;
import io.jusante.run.RunListener;
import io.jusante.run.RunSettings;
import io.jusante.run.StopRequest;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Does a run on a thread of its own, and turns an interrupt of the caller into a stop. An interrupted thread cannot
 * write through a file channel, so on the caller's thread no checkpoint could be saved.
 */
final class RunThread {
    private RunThread() {}

    static Outcome execute(LoadedCase loaded, RunSettings settings, ProgressListener listener, StopRequest stop)
            throws IOException {
        CheckedCase checked = CheckedCase.measure(loaded, List.of(), MemoryBudget.of(null, 1, settings.threads()));
        if (checked.valid() == null) {
            throw Translation.invalid(loaded.directory(), checked.findings());
        }
        Run run = new Run(settings, new SingleProcess(), stop, new Relay(listener));
        FutureTask<Outcome> task = new FutureTask<>(() -> run.execute(() -> checked));
        Thread.ofPlatform().name("jusante-run").start(task);
        return Translation.of(() -> await(task, stop));
    }

    private static Outcome await(FutureTask<Outcome> task, StopRequest stop) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException _) {
                    interrupted = true;
                    stop.make("an interrupt");
                }
            }
        } catch (ExecutionException failure) {
            switch (failure.getCause()) {
                case IOException cause -> throw cause;
                case RuntimeException cause -> throw cause;
                case Error cause -> throw cause;
                case null, default -> throw new IllegalStateException(failure);
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static final class Relay implements RunListener {
        private final ProgressListener listener;
        private Set<Figure> bounds = Set.of();

        Relay(ProgressListener listener) {
            this.listener = listener;
        }

        @Override
        public void trainingStarted(LoadedCase loaded, List<IterationRecord> earlier, Set<Figure> bounds) {
            this.bounds = bounds;
        }

        @Override
        public void iterationFinished(IterationRecord iteration) {
            listener.iterationFinished(new Iteration(iteration, bounds));
        }

        @Override
        public void simulated(int done, int total) {
            listener.scenariosSimulated(done, total);
        }

        @Override
        public void notice(Notice notice) {
            listener.notice((notice.warning() ? "warning: " : "") + notice.text());
        }
    }
}
