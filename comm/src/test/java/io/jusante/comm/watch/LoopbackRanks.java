package io.jusante.comm.watch;

import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Listener;
import io.jusante.comm.net.Secret;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Ranks as threads that meet over loopback. */
final class LoopbackRanks {
    static final Timeouts LONG_TIMEOUTS = new Timeouts(Duration.ofMinutes(1), Duration.ofMinutes(1));

    private final Secret secret;
    private final Listener listener;

    LoopbackRanks(String job) throws IOException {
        secret = Secret.none(job);
        listener = new Endpoint(Endpoint.LOOPBACK, 0).listen(secret);
    }

    static RankInfo info(int rank, int size) {
        return new RankInfo(rank, size, "1.0", "node-a", 1000 + rank);
    }

    int port() {
        return listener.port();
    }

    Endpoint endpoint() {
        return new Endpoint(Endpoint.LOOPBACK, port());
    }

    CompletableFuture<Membership> host(int size, Duration wait) {
        return inBackground(() -> new RendezvousServer(info(0, size), listener, wait).gather(() -> {}));
    }

    CompletableFuture<Membership> join(RankInfo rank) {
        return inBackground(() -> RendezvousClient.join(rank, endpoint(), secret, LONG_TIMEOUTS, () -> {}));
    }

    List<Membership> meet(int size) {
        List<CompletableFuture<Membership>> memberships = new ArrayList<>(List.of(host(size, LONG_TIMEOUTS.startup())));
        IntStream.range(1, size).forEach(rank -> memberships.add(join(info(rank, size))));
        return memberships.stream().map(CompletableFuture::join).toList();
    }

    static <T> CompletableFuture<T> inBackground(Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread.ofPlatform().daemon().start(() -> {
            try {
                result.complete(work.call());
            } catch (Exception failure) {
                result.completeExceptionally(failure);
            }
        });
        return result;
    }
}
