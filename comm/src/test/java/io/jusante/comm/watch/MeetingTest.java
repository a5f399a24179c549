package io.jusante.comm.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.RankFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class MeetingTest {
    private static final Duration LONG = LoopbackRanks.PATIENT.startup();

    @Test
    void ranksLearnHowManyNodesThereAreAndHowManyShareTheirs() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Meeting> host = ranks.host(3, LONG);
        CompletableFuture<Meeting> neighbour = ranks.join(LoopbackRanks.seat(1, 3));
        CompletableFuture<Meeting> remote = ranks.join(new Seat(2, 3, "1.0", "node-b"));

        assertThat(host.join().roster()).isEqualTo(neighbour.join().roster()).isEqualTo(new Roster(1234, 2, 2));
        assertThat(remote.join().roster()).isEqualTo(new Roster(1234, 2, 1));
    }

    @Test
    void ranksThatNeverArriveAreNamedToThoseThatDid() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Meeting> guest = ranks.join(LoopbackRanks.seat(2, 4));
        CompletableFuture<Meeting> host = ranks.host(4, Duration.ofSeconds(2));

        assertThatThrownBy(host::join).hasMessageContaining("rank 1, rank 3 did not arrive within 2 s");
        assertThatThrownBy(guest::join).hasMessageContaining("rank 1, rank 3 did not arrive within 2 s");
    }

    @Test
    void anotherVersionIsRefusedOnBothSides() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Meeting> host = ranks.host(2, LONG);
        CompletableFuture<Meeting> guest = ranks.join(new Seat(1, 2, "2.0", "node-b"));

        assertThatThrownBy(host::join).hasMessageContaining("rank 1 on node-b runs Jusante 2.0, but rank 0 runs 1.0");
        assertThatThrownBy(guest::join).hasMessageContaining("runs Jusante 2.0");
    }

    @Test
    void aRankStartedTwiceIsRefused() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Meeting> host = ranks.host(3, LONG);
        List<CompletableFuture<Meeting>> twins =
                List.of(ranks.join(LoopbackRanks.seat(1, 3)), ranks.join(LoopbackRanks.seat(1, 3)));

        assertThatThrownBy(host::join).hasMessageContaining("rank 1 on node-a was started twice");
        twins.forEach(twin -> assertThatThrownBy(twin::join).hasMessageContaining("started twice"));
    }

    @Test
    void aJobWhoseFirstPortIsTakenByAnotherMeetsOnItsNext() throws IOException, InterruptedException {
        LoopbackRanks other = new LoopbackRanks("other");
        CompletableFuture<Meeting> otherHost = other.host(2, LONG);
        try (ServerSocket door = new Venue("ours", Venue.LOOPBACK, List.of(other.port(), 0)).listen()) {
            Venue venue = new Venue("ours", Venue.LOOPBACK, List.of(other.port(), door.getLocalPort()));
            CompletableFuture<Meeting> host = LoopbackRanks.inBackground(
                    () -> new Host(LoopbackRanks.seat(0, 2), "ours", LONG).gather(door, 99, () -> {}));

            assertThat(Guest.join(LoopbackRanks.seat(1, 2), venue, LoopbackRanks.PATIENT, () -> {})
                            .roster())
                    .isEqualTo(host.join().roster());
        }
        assertThat(other.join(LoopbackRanks.seat(1, 2)).join().roster())
                .isEqualTo(otherHost.join().roster());
    }

    @Test
    void aCallerThatSaysNothingHoldsNoOneUp() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        try (var _ = new Socket(InetAddress.getLoopbackAddress(), ranks.port())) {
            assertThat(ranks.meet(2)).hasSize(2);
        }
    }

    @Test
    void aMissingRankZeroIsNamed() throws IOException {
        LoopbackRanks other = new LoopbackRanks("other");
        var _ = other.host(2, Duration.ofSeconds(5));
        Patience brief = new Patience(Duration.ofSeconds(1), LONG);

        assertThatThrownBy(() ->
                        Guest.join(LoopbackRanks.seat(1, 2), Venue.onLoopback("ours", other.port()), brief, () -> {}))
                .hasMessageContaining("rank 0 did not arrive");
    }

    @Test
    void aGuestThatIsStoppedWhileWaitingStopsRankZeroToo() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Meeting> host = ranks.host(3, LONG);
        AtomicInteger checks = new AtomicInteger();
        Runnable stopOnceArrived = () -> {
            if (checks.incrementAndGet() > 3) {
                throw RankFailure.stopped(1);
            }
        };

        assertThatThrownBy(() -> Guest.join(
                        LoopbackRanks.seat(1, 3),
                        Venue.onLoopback("job", ranks.port()),
                        LoopbackRanks.PATIENT,
                        stopOnceArrived))
                .hasMessageContaining("Rank 1 was stopped");
        assertThatThrownBy(host::join).cause().hasFieldOrPropertyWithValue("exitCode", 5);
    }
}
