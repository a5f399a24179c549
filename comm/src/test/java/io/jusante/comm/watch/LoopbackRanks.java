package io.jusante.comm.watch;

import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Ranks as threads that meet over loopback. */
final class LoopbackRanks {
    static final Patience PATIENT = new Patience(Duration.ofMinutes(1), Duration.ofMinutes(1));

    private final String job;
    private final ServerSocket door;

    LoopbackRanks(String job) throws IOException {
        this.job = job;
        door = Venue.onLoopback(job, 0).listen();
    }

    static Seat seat(int rank, int size) {
        return new Seat(rank, size, "1.0", "node-a");
    }

    int port() {
        return door.getLocalPort();
    }

    CompletableFuture<Meeting> host(int size, Duration wait) {
        return inBackground(() -> new Host(seat(0, size), job, wait).gather(door, 1234, () -> {}));
    }

    CompletableFuture<Meeting> join(Seat seat) {
        return inBackground(() -> Guest.join(seat, Venue.onLoopback(job, port()), PATIENT, () -> {}));
    }

    List<Meeting> meet(int size) {
        List<CompletableFuture<Meeting>> meetings = new ArrayList<>(List.of(host(size, PATIENT.startup())));
        IntStream.range(1, size).forEach(rank -> meetings.add(join(seat(rank, size))));
        return meetings.stream().map(CompletableFuture::join).toList();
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
