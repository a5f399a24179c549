package io.jusante.run;

import io.jusante.engine.solver.HighsLibrary;
import io.jusante.policy.pool.CutPools;

/** Starts the solver and the cut store on a spare core while the case loads: each takes a while the first time. */
final class Warmup implements AutoCloseable {
    private final Thread thread = Thread.ofPlatform().name("warmup").daemon().start(Warmup::run);

    /** Waits for the work, which would leave a copy of the solver's library behind if the JVM ended under it. */
    @Override
    public void close() {
        try {
            thread.join();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        }
    }

    private static void run() {
        CutPools.warmUp();
        try {
            HighsLibrary.version();
        } catch (RuntimeException | LinkageError _) {
            // The run meets the same failure, and reports it.
        }
    }
}
