package io.jusante.cli.progress;

import io.jusante.cli.terminal.Channel;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Redraws the latest progress a few times a second, however fast or slowly news comes. Safe on any thread. */
final class LiveBar implements AutoCloseable {
    private static final long FRAME_MILLIS = 200;

    private final Channel screen;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("progress").daemon().factory());
    private @Nullable Progress progress;
    private long sinceNanos;

    LiveBar(Channel screen) {
        this.screen = screen;
        var _ = timer.scheduleWithFixedDelay(this::draw, FRAME_MILLIS, FRAME_MILLIS, TimeUnit.MILLISECONDS);
    }

    synchronized void show(Progress latest) {
        progress = latest;
        sinceNanos = System.nanoTime();
    }

    @Override
    public void close() {
        timer.close();
        screen.clearStatus();
    }

    private synchronized void draw() {
        if (progress != null) {
            screen.showStatus(
                    progress.bar(), " " + progress.textAfter(Duration.ofNanos(System.nanoTime() - sinceNanos)));
        }
    }
}
