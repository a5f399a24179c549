package io.jusante.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Watches for a file named STOP in the output directory, and removes it so that it stops one run only. */
final class StopFile implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("stop-file").daemon().factory());
    private final Path file;
    private final StopRequest stop;

    StopFile(Path outputDirectory, StopRequest stop) {
        this.file = outputDirectory.resolve("STOP");
        this.stop = stop;
        poll();
        var _ = timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void poll() {
        if (Files.isRegularFile(file)) {
            stop.make(file.toString());
            // A file that cannot be removed must still stop this run.
            var _ = file.toFile().delete();
        }
    }

    @Override
    public void close() {
        timer.close();
    }
}
