package io.jusante.comm.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.comm.RankFailure;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WatchdogTest {
    private static final Duration SILENCE = Duration.ofSeconds(1);

    private final List<Watchdog> watchdogs = new ArrayList<>();
    private List<Membership> memberships;

    @BeforeEach
    void meet() throws IOException {
        memberships = new LoopbackRanks("job").meet(3);
    }

    @AfterEach
    void end() {
        watchdogs.forEach(watchdog -> watchdog.end(0));
    }

    @Test
    void aDeathIsNamedOnEveryOtherRank() {
        watch(2);
        memberships.get(2).peers().getFirst().channel().close();

        watchdogs.forEach(watchdog ->
                assertThatThrownBy(() -> awaitForEver(watchdog, 1)).hasMessageStartingWith("rank 2 on node-a died"));
    }

    @Test
    void aFrozenRankIsNamedOnEveryOtherRank() {
        watch(2);

        watchdogs.forEach(watchdog -> assertThatThrownBy(() -> awaitForEver(watchdog, 1))
                .hasMessageStartingWith("rank 2 on node-a gave no sign of life for 1 s"));
    }

    @Test
    void aRankThatIsOnlySlowIsWaitedFor() {
        watch(3);

        assertThatCode(() -> watchdogs.get(1).await(1, new CompletableFuture<>(), SILENCE.multipliedBy(2)))
                .doesNotThrowAnyException();
    }

    @Test
    void aStopRequestReachesEveryRankWithoutAnExchange() {
        watch(3);
        List<CompletableFuture<Integer>> stops =
                Stream.generate(CompletableFuture<Integer>::new).limit(3).toList();
        IntStream.range(0, 3)
                .forEach(rank ->
                        watchdogs.get(rank).onStopRequest(() -> stops.get(rank).complete(rank)));

        watchdogs.get(2).requestStop();

        assertThat(stops).extracting(CompletableFuture::join).containsExactly(0, 1, 2);
    }

    @Test
    void aFailureEndsOnlyTheExchangesThatItsRankDidNotComplete() {
        watch(3);
        CompletableFuture<Integer> exitCode =
                LoopbackRanks.inBackground(() -> watchdogs.get(2).leave(7, 2, "disk full"));

        assertThatThrownBy(() -> awaitForEver(watchdogs.get(1), 8))
                .isInstanceOfSatisfying(
                        RankFailure.class,
                        failure -> assertThat(failure.exitCode()).isEqualTo(2))
                .hasMessage("rank 2 failed: disk full");
        assertThatCode(() -> watchdogs.get(1).await(7, new CompletableFuture<>(), Duration.ofMillis(10)))
                .doesNotThrowAnyException();
        watchdogs.getFirst().end(2);
        assertThat(exitCode.join()).isEqualTo(2);
    }

    @Test
    void aFailureAfterTheLastExchangeStillFailsTheRun() {
        watch(3);
        var _ = LoopbackRanks.inBackground(() -> watchdogs.get(1).leave(7, 0, ""));
        var _ = LoopbackRanks.inBackground(() -> watchdogs.get(2).leave(7, 2, "disk full"));

        assertThatThrownBy(() -> watchdogs.getFirst().leave(7, 0, "")).hasMessage("rank 2 failed: disk full");
    }

    @Test
    void aRankThatFinishesEarlyLeavesNoOneWaiting() {
        watch(3);
        var _ = LoopbackRanks.inBackground(() -> watchdogs.get(1).leave(7, 0, ""));

        assertThatThrownBy(() -> awaitForEver(watchdogs.getFirst(), 8)).hasMessageStartingWith("rank 1 finished while");
    }

    private void watch(int ranks) {
        for (int rank = 0; rank < ranks; rank++) {
            watchdogs.add(Watchdog.start(rank, memberships.get(rank), SILENCE, _ -> {}));
        }
    }

    private static void awaitForEver(Watchdog watchdog, long exchange) {
        watchdog.await(exchange, new CompletableFuture<>(), Watchdog.FOR_EVER);
    }
}
