package io.jusante.api;

import io.jusante.io.input.LoadedCase;
import io.jusante.run.Outcome;
import io.jusante.run.RunSettings;
import java.io.IOException;
import java.nio.file.Path;

/** Where a training or a simulation writes, and who follows it. Immutable: each method gives a new object. */
public final class RunOptions {
    private final RunSettings settings;
    private final ProgressListener listener;
    private final Cancellation cancellation;

    private RunOptions(RunSettings settings, ProgressListener listener, Cancellation cancellation) {
        this.settings = settings;
        this.listener = listener;
        this.cancellation = cancellation;
    }

    /** A run into this output directory, on all cores. */
    public static RunOptions into(Path output) {
        int cores = Runtime.getRuntime().availableProcessors();
        return new RunOptions(new RunSettings(output, cores, false), _ -> {}, new Cancellation());
    }

    /** Sets the number of solver threads, on which results do not depend. */
    public RunOptions threads(int count) {
        if (count < 1 || count > RunSettings.MOST_THREADS) {
            throw new IllegalArgumentException(
                    "threads is " + count + ", but must be from 1 to " + RunSettings.MOST_THREADS);
        }
        return new RunOptions(new RunSettings(output(), count, settings.allowConfigChange()), listener, cancellation);
    }

    /** Lets a training resume although the configuration has changed since its checkpoint. */
    public RunOptions allowConfigChange() {
        return new RunOptions(new RunSettings(output(), settings.threads(), true), listener, cancellation);
    }

    /** Sets who hears of the run's progress. */
    public RunOptions listener(ProgressListener newListener) {
        return new RunOptions(settings, newListener, cancellation);
    }

    /** Sets the means of ending the run early. */
    public RunOptions cancellation(Cancellation newCancellation) {
        return new RunOptions(settings, listener, newCancellation);
    }

    Path output() {
        return settings.output();
    }

    Outcome run(LoadedCase loaded) throws IOException {
        return RunThread.execute(loaded, settings, listener, cancellation.newStopRequest());
    }
}
