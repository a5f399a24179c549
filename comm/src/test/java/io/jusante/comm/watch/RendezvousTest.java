package io.jusante.comm.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Listener;
import io.jusante.comm.net.Secret;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RendezvousTest {
    private static final Duration LONG = LoopbackRanks.LONG_TIMEOUTS.startup();

    @Test
    void ranksLearnHowManyNodesThereAreAndHowManyShareTheirs() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Membership> host = ranks.host(3, LONG);
        CompletableFuture<Membership> neighbour = ranks.join(LoopbackRanks.info(1, 3));
        CompletableFuture<Membership> remote = ranks.join(new RankInfo(2, 3, "1.0", "node-b", 1002));

        List<Endpoint> endpoints = Stream.of(1000, 1001, 1002)
                .map(port -> new Endpoint(Endpoint.LOOPBACK, port))
                .toList();
        assertThat(host.join().table()).isEqualTo(neighbour.join().table()).isEqualTo(new RankTable(2, 2, endpoints));
        assertThat(remote.join().table()).isEqualTo(new RankTable(2, 1, endpoints));
    }

    @Test
    void theTableOfTenThousandRanksArrivesWhole() throws IOException {
        List<Endpoint> endpoints = IntStream.range(0, 10_000)
                .mapToObj(rank -> new Endpoint("2001:db8::" + rank, 25_000 + rank))
                .toList();
        Message start = new Message.Start(new RankTable(10_000, 1, endpoints));
        ByteArrayOutputStream sent = new ByteArrayOutputStream();

        start.write(new DataOutputStream(sent));

        assertThat(Message.read(new DataInputStream(new ByteArrayInputStream(sent.toByteArray()))))
                .isEqualTo(start);
    }

    @Test
    void ranksThatNeverArriveAreNamedToThoseThatDid() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Membership> client = ranks.join(LoopbackRanks.info(2, 4));
        CompletableFuture<Membership> host = ranks.host(4, Duration.ofSeconds(2));

        assertThatThrownBy(host::join).hasMessageContaining("rank 1, rank 3 did not arrive within 2 s");
        assertThatThrownBy(client::join).hasMessageContaining("rank 1, rank 3 did not arrive within 2 s");
    }

    @Test
    void anotherVersionIsRefusedOnBothSides() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Membership> host = ranks.host(2, LONG);
        CompletableFuture<Membership> client = ranks.join(new RankInfo(1, 2, "2.0", "node-b", 1002));

        assertThatThrownBy(host::join).hasMessageContaining("rank 1 on node-b runs Jusante 2.0, but rank 0 runs 1.0");
        assertThatThrownBy(client::join).hasMessageContaining("runs Jusante 2.0");
    }

    @Test
    void aRankStartedTwiceIsRefused() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Membership> host = ranks.host(3, LONG);
        List<CompletableFuture<Membership>> twins =
                List.of(ranks.join(LoopbackRanks.info(1, 3)), ranks.join(LoopbackRanks.info(1, 3)));

        assertThatThrownBy(host::join).hasMessageContaining("rank 1 on node-a was started twice");
        twins.forEach(twin -> assertThatThrownBy(twin::join).hasMessageContaining("started twice"));
    }

    @Test
    void aJobWhoseFirstPortIsTakenByAnotherMeetsOnItsNext() throws IOException, InterruptedException {
        LoopbackRanks other = new LoopbackRanks("other");
        CompletableFuture<Membership> otherHost = other.host(2, LONG);
        Secret ours = Secret.none("ours");
        try (Listener listener = new Endpoint(Endpoint.LOOPBACK, List.of(other.port(), 0)).listen(ours)) {
            Endpoint endpoint = new Endpoint(Endpoint.LOOPBACK, List.of(other.port(), listener.port()));
            CompletableFuture<Membership> host = LoopbackRanks.inBackground(
                    () -> new RendezvousServer(LoopbackRanks.info(0, 2), listener, LONG).gather(() -> {}));

            assertThat(RendezvousClient.join(
                                    LoopbackRanks.info(1, 2), endpoint, ours, LoopbackRanks.LONG_TIMEOUTS, () -> {})
                            .table())
                    .isEqualTo(host.join().table());
        }
        assertThat(other.join(LoopbackRanks.info(1, 2)).join().table())
                .isEqualTo(otherHost.join().table());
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
        Timeouts brief = new Timeouts(Duration.ofSeconds(1), LONG);

        assertThatThrownBy(() -> RendezvousClient.join(
                        LoopbackRanks.info(1, 2), other.endpoint(), Secret.none("ours"), brief, () -> {}))
                .hasMessageContaining("rank 0 did not arrive");
    }

    @Test
    void aRankThatIsStoppedWhileWaitingStopsRankZeroToo() throws IOException {
        LoopbackRanks ranks = new LoopbackRanks("job");
        CompletableFuture<Membership> host = ranks.host(3, LONG);
        AtomicInteger checks = new AtomicInteger();
        Runnable stopOnceArrived = () -> {
            if (checks.incrementAndGet() > 3) {
                throw RankFailure.stopped(1);
            }
        };

        assertThatThrownBy(() -> RendezvousClient.join(
                        LoopbackRanks.info(1, 3),
                        ranks.endpoint(),
                        Secret.none("job"),
                        LoopbackRanks.LONG_TIMEOUTS,
                        stopOnceArrived))
                .hasMessageContaining("Rank 1 was stopped");
        assertThatThrownBy(host::join).cause().hasFieldOrPropertyWithValue("exitCode", 5);
    }
}
