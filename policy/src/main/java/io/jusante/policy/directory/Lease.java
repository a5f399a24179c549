package io.jusante.policy.directory;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Keeps runs apart where locks hold on one node only, or not at all. Each holder keeps touching a file of its own. A
 * newcomer makes its file first and only then looks for others, so of two that come at once, one at least sees the other.
 */
final class Lease implements AutoCloseable {
    static final Duration USUAL_TERM = Duration.ofSeconds(30);

    private static final int RENEWALS_PER_TERM = 30;

    /** A lease that looks this much older has ended, even allowing for the clocks of different nodes. */
    private static final Duration CLOCK_ALLOWANCE = Duration.ofMinutes(5);

    private final Path directory;
    private final Holder holder;
    private final Duration term;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("lease").daemon().factory());

    /** @param term how long a holder may go without renewing */
    Lease(Path directory, Holder holder, Duration term) throws IOException {
        this.directory = directory;
        this.holder = holder;
        this.term = term;
        Files.newOutputStream(fileOf(holder)).close();
        long period = term.dividedBy(RENEWALS_PER_TERM).toMillis();
        var _ = timer.scheduleWithFixedDelay(this::renew, period, period, TimeUnit.MILLISECONDS);
    }

    /** A holder that is alive and cannot share with this one, if any. Removes the leases of those that are not alive. */
    Optional<Holder> findRival() throws IOException {
        List<Holder> rivals = rivals();
        Map<Holder, Instant> renewals = new HashMap<>();
        long start = System.nanoTime();
        while (!rivals.isEmpty()) {
            boolean termIsOver = System.nanoTime() - start > term.toNanos();
            for (Holder rival : rivals) {
                Instant renewed = lastRenewal(rival);
                Instant earlier = renewals.putIfAbsent(rival, renewed);
                boolean renews = earlier != null && !earlier.equals(renewed) && !renewed.equals(Instant.MIN);
                if (renews || rival.isKnownToBeSuspended()) {
                    return Optional.of(rival);
                }
                if (termIsOver
                        || rival.isKnownToHaveEnded()
                        || renewed.isBefore(Instant.now().minus(CLOCK_ALLOWANCE))) {
                    Files.deleteIfExists(fileOf(rival));
                }
            }
            rivals = rivals().stream().filter(renewals::containsKey).toList();
            if (!rivals.isEmpty()) {
                pause();
            }
        }
        return Optional.empty();
    }

    /** Whether another run took this one for dead. A directory that was deleted whole has lost its lock file too. */
    boolean isLost() {
        return Files.notExists(fileOf(holder)) && Files.exists(directory.resolve(Layout.LOCK));
    }

    @Override
    public void close() throws IOException {
        timer.close();
        Files.deleteIfExists(fileOf(holder));
    }

    private List<Holder> rivals() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.flatMap(file -> Holder.parse(file.getFileName().toString()).stream())
                    .filter(other -> !other.equals(holder) && !(other.shared() && holder.shared()))
                    .toList();
        }
    }

    /** NFS gives a cached time, unless the file has just been opened. */
    private Instant lastRenewal(Holder other) throws IOException {
        try (FileChannel _ = FileChannel.open(fileOf(other), StandardOpenOption.READ)) {
            return Files.getLastModifiedTime(fileOf(other)).toInstant();
        } catch (NoSuchFileException released) {
            return Instant.MIN;
        }
    }

    private void renew() {
        try {
            Files.setLastModifiedTime(fileOf(holder), FileTime.from(Instant.now()));
        } catch (IOException _) {
            // The file system may be back in time; if not, isLost tells.
        }
    }

    private void pause() throws InterruptedIOException {
        try {
            Thread.sleep(term.dividedBy(RENEWALS_PER_TERM));
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + directory);
        }
    }

    private Path fileOf(Holder someone) {
        return directory.resolve(someone.fileName());
    }
}
