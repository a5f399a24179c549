package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Secret;
import java.io.IOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;

/** The other ranks' side of the start-up: finds rank 0, which may start later, and waits for the rank table. */
public final class RendezvousClient {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(3);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private RendezvousClient() {}

    /** Waits for all to arrive. The check is called meanwhile, and throws a {@link RankFailure} to give up. */
    public static Membership join(RankInfo self, Endpoint coordinator, Secret secret, Timeouts timeouts, Runnable check)
            throws InterruptedException {
        Peer root = new Peer(0, coordinator.host(), find(coordinator, secret, timeouts.startup(), check));
        root.channel().send(new Message.Register(self));
        RankFailure failure = RankFailure.lost(0, root + " died or froze while the ranks were gathering.");
        try {
            // Rank 0 began its own wait earlier, so it has given its answer by then.
            Message answer = awaitAnswer(root.channel(), timeouts.startup().plus(CALL_LIMIT), check);
            if (answer instanceof Message.Start(RankTable table)) {
                return new Membership(table, List.of(root));
            }
            if (answer instanceof Message.Loss(RankFailure refusal)) {
                failure = refusal;
            }
        } catch (IOException broken) {
            failure.addSuppressed(broken);
        } catch (RankFailure withdrawal) {
            root.channel().send(new Message.Loss(withdrawal));
            failure = withdrawal;
        }
        root.channel().close();
        throw failure;
    }

    private static Message awaitAnswer(ControlChannel channel, Duration wait, Runnable check) throws IOException {
        long start = System.nanoTime();
        while (!channel.awaitInput(PAUSE) && System.nanoTime() - start < wait.toNanos()) {
            check.run();
        }
        return channel.receive(CALL_LIMIT);
    }

    private static ControlChannel find(Endpoint coordinator, Secret secret, Duration wait, Runnable check)
            throws InterruptedException {
        long start = System.nanoTime();
        String obstacle = "";
        for (int attempt = 0; Duration.ofNanos(System.nanoTime() - start).compareTo(wait) < 0; attempt++) {
            check.run();
            int choice = attempt % coordinator.ports().size();
            if (choice == 0 && attempt > 0) {
                Thread.sleep(PAUSE);
            }
            try {
                return new ControlChannel(coordinator
                        .connect(coordinator.ports().get(choice), secret, CALL_LIMIT)
                        .socket());
            } catch (IOException failure) {
                obstacle = choice == 0 ? describe(failure) : obstacle;
            }
        }
        throw RankFailure.lost(
                0,
                ("rank 0 did not arrive at %s within %d s (%s). Check that it was started, can be reached and sees the same files;"
                                + " --startup-wait sets a longer wait.")
                        .formatted(coordinator, wait.toSeconds(), obstacle));
    }

    private static String describe(IOException failure) {
        return failure instanceof UnknownHostException ? "unknown host" : String.valueOf(failure.getMessage());
    }
}
