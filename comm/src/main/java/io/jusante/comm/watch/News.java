package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.watch.Message.Departure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one rank has heard of the others, and a way to wait for more. Safe for any thread. */
final class News {
    private final CompletableFuture<Void> stop = new CompletableFuture<>();
    private final List<Departure> departures = new ArrayList<>();
    private @Nullable RankFailure loss;
    private OptionalInt verdict = OptionalInt.empty();

    /** True the first time. */
    boolean recordStop() {
        return stop.complete(null);
    }

    void onStop(Runnable action) {
        var _ = stop.thenRun(action);
    }

    synchronized void record(Departure departure) {
        departures.add(departure);
        notifyAll();
    }

    /** True for the first loss, which is the cause of any later one. Nothing counts as lost after the verdict. */
    synchronized boolean record(RankFailure failure) {
        if (loss != null || verdict.isPresent()) {
            return false;
        }
        loss = failure;
        notifyAll();
        return true;
    }

    synchronized void recordVerdict(int exitCode) {
        verdict = OptionalInt.of(exitCode);
        notifyAll();
    }

    synchronized OptionalInt verdict() {
        return verdict;
    }

    synchronized Optional<RankFailure> loss() {
        return Optional.ofNullable(loss);
    }

    synchronized int departed() {
        return departures.size();
    }

    /** The loss of a rank, or else the first failure of one. */
    synchronized Optional<RankFailure> failure() {
        return lossOrFirst(departure -> !departure.failure().isEmpty());
    }

    /** Why the exchange of this number, counted from 1, can never complete. */
    synchronized Optional<RankFailure> obstacleTo(long exchange) {
        return lossOrFirst(departure -> departure.exchanges() < exchange);
    }

    /** For conditions that depend on something else as well. */
    synchronized void wake() {
        notifyAll();
    }

    synchronized void await(BooleanSupplier condition, Duration limit) {
        long start = System.nanoTime();
        try {
            while (!condition.getAsBoolean() && System.nanoTime() - start < limit.toNanos()) {
                TimeUnit.NANOSECONDS.timedWait(this, limit.toNanos() - (System.nanoTime() - start));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for other ranks", interrupted);
        }
    }

    private Optional<RankFailure> lossOrFirst(Predicate<Departure> counts) {
        return loss().or(() -> departures.stream().filter(counts).findFirst().map(News::asFailure));
    }

    private static RankFailure asFailure(Departure departure) {
        int rank = departure.rank();
        if (departure.failure().isEmpty()) {
            return RankFailure.lost(rank, "rank " + rank + " finished while the others still had work for it.");
        }
        return new RankFailure(rank, departure.exitCode(), "rank " + rank + " failed: " + departure.failure());
    }
}
