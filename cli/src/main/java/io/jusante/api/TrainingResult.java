package io.jusante.api;

import java.nio.file.Path;
import java.util.List;

/** How a training ended. */
public final class TrainingResult {
    private final boolean cancelled;
    private final List<Iteration> iterations;
    private final Path policyDirectory;

    TrainingResult(boolean cancelled, List<Iteration> iterations, Path policyDirectory) {
        this.cancelled = cancelled;
        this.iterations = iterations;
        this.policyDirectory = policyDirectory;
    }

    /** Whether a cancellation, an interrupt or a STOP file ended it, rather than a stopping rule. */
    public boolean cancelled() {
        return cancelled;
    }

    /** All complete iterations, those of resumed runs included. Empty if it was cancelled before it began. */
    public List<Iteration> iterations() {
        return iterations;
    }

    /** What to give {@link TrainedPolicy#open}. */
    public Path policyDirectory() {
        return policyDirectory;
    }
}
