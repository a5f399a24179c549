package io.jusante.api;

import io.jusante.run.StopRequest;
import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Does a run on a thread of its own, and turns an interrupt of the caller into a stop. An interrupted thread cannot
 * write through a file channel, so on the caller's thread no checkpoint could be saved.
 */
final class Shelter {
    private Shelter() {}

    static <T> T run(Translation.Work<T> work, StopRequest stop) throws IOException {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread.ofPlatform().name("jusante-run").start(task);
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
}
