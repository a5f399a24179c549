package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.watch.Message.Finished;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Keeps one rank informed of the others, so that it never waits for a rank that will not come. Rank 0 hears from all
 * and passes on what it hears. A rank is lost when its connection ends or its heartbeats stop; being slow does neither.
 */
public final class Watchdog {
    public static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

    /** What a rank gets, once the run has failed, to save what it has and wind up. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private static final int BEATS_PER_SILENCE = 15;

    private final int rank;
    private final List<Peer> peers;
    private final Duration silence;
    private final Consumer<RankFailure> whenStuck;
    private final RunStatus status = new RunStatus();
    private volatile boolean ended;

    private Watchdog(int rank, List<Peer> peers, Duration silence, Consumer<RankFailure> whenStuck) {
        this.rank = rank;
        this.peers = peers;
        this.silence = silence;
        this.whenStuck = whenStuck;
    }

    /** Starts watching. {@code whenStuck} must end the process: a rank is lost, and this one has not wound up in time. */
    public static Watchdog start(int rank, Membership membership, Duration silence, Consumer<RankFailure> whenStuck) {
        Watchdog watchdog = new Watchdog(rank, membership.peers(), silence, whenStuck);
        for (Peer peer : membership.peers()) {
            Thread.ofPlatform().daemon().name("jusante-watch-" + peer.rank()).start(() -> watchdog.listenTo(peer));
        }
        Thread.ofPlatform().daemon().name("jusante-heartbeat").start(watchdog::beat);
        return watchdog;
    }

    public void requestStop() {
        if (status.recordStop()) {
            tellPeers(new Message.Stop());
        }
    }

    public void onStopRequest(Runnable action) {
        status.onStop(action);
    }

    /**
     * Waits for the work of an exchange, counted from 1, or for the limit.
     *
     * @throws RankFailure if the exchange can never complete
     */
    public void await(long exchange, CompletableFuture<?> work, Duration limit) {
        var _ = work.whenComplete((_, _) -> status.wake());
        status.await(() -> work.isDone() || status.obstacleTo(exchange).isPresent(), limit);
        if (work.isCompletedExceptionally()) {
            // A broken connection is mostly the sign of a death, whose report names the rank.
            status.await(() -> status.obstacleTo(exchange).isPresent(), silence.dividedBy(BEATS_PER_SILENCE));
        }
        Optional<RankFailure> obstacle = status.obstacleTo(exchange);
        if (obstacle.isPresent() && work.state() != Future.State.SUCCESS) {
            throw obstacle.get();
        }
    }

    /**
     * Says that this rank has finished, and waits: rank 0 for the others to finish, the others for the exit code.
     *
     * @param failure why this rank failed, or empty
     * @return the exit code of the run
     * @throws RankFailure on rank 0, if another rank has failed; on the others, if one is lost
     */
    public int leave(long exchanges, int exitCode, String failure) {
        tellPeers(new Finished(rank, exchanges, exitCode, failure));
        if (rank != 0) {
            status.await(() -> status.exitCode().isPresent() || status.loss().isPresent(), FOR_EVER);
            return status.exitCode().orElseThrow(() -> status.loss().orElseThrow());
        }
        BooleanSupplier over =
                () -> status.finishedCount() == peers.size() || status.loss().isPresent();
        if (failure.isEmpty()) {
            status.await(() -> over.getAsBoolean() || status.failure().isPresent(), FOR_EVER);
        }
        status.await(over, GRACE);
        Optional<RankFailure> other = status.failure();
        if (failure.isEmpty() && other.isPresent()) {
            throw other.get();
        }
        return exitCode;
    }

    /** Stops watching. On rank 0 this lets the others exit, with the same code. */
    public void end(int exitCode) {
        ended = true;
        if (rank == 0) {
            tellPeers(new Message.Exit(exitCode));
        }
        peers.forEach(peer -> peer.channel().close());
    }

    private void listenTo(Peer peer) {
        try {
            while (!ended) {
                handle(peer.channel().receive(Duration.ZERO));
            }
        } catch (IOException broken) {
            lose(RankFailure.lost(peer.rank(), peer + " died: it was killed, crashed, or lost its connection."));
        }
    }

    private void handle(Message message) {
        switch (message) {
            case Message.Stop _ -> requestStop();
            case Message.Loss(RankFailure failure) -> lose(failure);
            case Message.Exit(int exitCode) -> status.recordExitCode(exitCode);
            case Finished finished -> {
                status.record(finished);
                passOn(finished);
                if (!finished.failure().isEmpty()) {
                    status.recordStop();
                }
            }
            case Message.Heartbeat _, Message.Register _, Message.Start _ -> {}
        }
    }

    /** Silence is counted in this rank's own beats, so that a job suspended as a whole finds no one missing. */
    private void beat() {
        while (!ended && status.loss().isEmpty() && status.exitCode().isEmpty()) {
            tellPeers(new Message.Heartbeat());
            status.await(() -> status.loss().isPresent(), silence.dividedBy(BEATS_PER_SILENCE));
            for (Peer peer : peers) {
                if (peer.channel().countSilence() > BEATS_PER_SILENCE) {
                    lose(frozen(peer));
                }
            }
        }
        status.await(() -> false, GRACE);
        if (!ended) {
            whenStuck.accept(status.failure().orElseGet(() -> RankFailure.lost(0, "rank 0 has ended the run.")));
        }
    }

    private RankFailure frozen(Peer peer) {
        return RankFailure.lost(
                peer.rank(),
                "%s gave no sign of life for %d s: it is frozen, or its network is down. --silence-limit sets this wait."
                        .formatted(peer, silence.toSeconds()));
    }

    private void lose(RankFailure failure) {
        if (!ended && status.record(failure)) {
            passOn(new Message.Loss(failure));
            status.recordStop();
        }
    }

    private void passOn(Message message) {
        if (rank == 0) {
            tellPeers(message);
        }
    }

    private void tellPeers(Message message) {
        peers.forEach(peer -> peer.channel().send(message));
    }
}
