package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.watch.Message.Finished;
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
final class RunStatus {
    private final CompletableFuture<Void> stop = new CompletableFuture<>();
    private final List<Finished> finishedRanks = new ArrayList<>();
    private @Nullable RankFailure loss;
    private OptionalInt exitCode = OptionalInt.empty();

    /** True the first time. */
    boolean recordStop() {
        return stop.complete(null);
    }

    void onStop(Runnable action) {
        var _ = stop.thenRun(action);
    }

    synchronized void record(Finished finished) {
        finishedRanks.add(finished);
        notifyAll();
    }

    /** True for the first loss, which is the cause of any later one. Nothing counts as lost once the exit code is known. */
    synchronized boolean record(RankFailure failure) {
        if (loss != null || exitCode.isPresent()) {
            return false;
        }
        loss = failure;
        notifyAll();
        return true;
    }

    synchronized void recordExitCode(int code) {
        exitCode = OptionalInt.of(code);
        notifyAll();
    }

    synchronized OptionalInt exitCode() {
        return exitCode;
    }

    synchronized Optional<RankFailure> loss() {
        return Optional.ofNullable(loss);
    }

    synchronized int finishedCount() {
        return finishedRanks.size();
    }

    /** The loss of a rank, or else the first failure of one. */
    synchronized Optional<RankFailure> failure() {
        return lossOrFirst(finished -> !finished.failure().isEmpty());
    }

    /** Why the exchange of this number, counted from 1, can never complete. */
    synchronized Optional<RankFailure> obstacleTo(long exchange) {
        return lossOrFirst(finished -> finished.exchanges() < exchange);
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

    private Optional<RankFailure> lossOrFirst(Predicate<Finished> counts) {
        return loss().or(() -> finishedRanks.stream().filter(counts).findFirst().map(RunStatus::asFailure));
    }

    private static RankFailure asFailure(Finished finished) {
        int rank = finished.rank();
        if (finished.failure().isEmpty()) {
            return RankFailure.lost(rank, "rank " + rank + " finished while the others still had work for it.");
        }
        return new RankFailure(rank, finished.exitCode(), "rank " + rank + " failed: " + finished.failure());
    }
}
