package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;

/** The other ranks' side of the start-up: finds rank 0, which may start later, and waits for its welcome. */
public final class Guest {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(3);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private Guest() {}

    /** Waits for all to arrive. The check is called meanwhile, and throws a {@link RankFailure} to give up. */
    public static Meeting join(Seat seat, Venue venue, Patience patience, Runnable check) throws InterruptedException {
        Peer host = new Peer(0, venue.host(), find(venue, patience.startup(), check));
        host.link().send(new Message.Arrival(seat));
        RankFailure failure = RankFailure.lost(0, host + " died or froze while the ranks were gathering.");
        try {
            // Rank 0 began its own wait earlier, so it has given its answer by then.
            Message answer = awaitAnswer(host.link(), patience.startup().plus(CALL_LIMIT), check);
            if (answer instanceof Message.Welcome(Roster roster)) {
                return new Meeting(roster, List.of(host));
            }
            if (answer instanceof Message.Loss(RankFailure refusal)) {
                failure = refusal;
            }
        } catch (IOException broken) {
            failure.addSuppressed(broken);
        } catch (RankFailure withdrawal) {
            host.link().send(new Message.Loss(withdrawal));
            failure = withdrawal;
        }
        host.link().close();
        throw failure;
    }

    private static Message awaitAnswer(Link link, Duration wait, Runnable check) throws IOException {
        long start = System.nanoTime();
        while (!link.awaitInput(PAUSE) && System.nanoTime() - start < wait.toNanos()) {
            check.run();
        }
        return link.receive(CALL_LIMIT);
    }

    private static Link find(Venue venue, Duration wait, Runnable check) throws InterruptedException {
        long start = System.nanoTime();
        String obstacle = "";
        for (int attempt = 0; Duration.ofNanos(System.nanoTime() - start).compareTo(wait) < 0; attempt++) {
            check.run();
            int choice = attempt % venue.ports().size();
            if (choice == 0 && attempt > 0) {
                Thread.sleep(PAUSE);
            }
            try {
                return call(venue, venue.ports().get(choice));
            } catch (IOException failure) {
                obstacle = choice == 0 ? describe(failure) : obstacle;
            }
        }
        throw RankFailure.lost(
                0,
                ("rank 0 did not arrive at %s within %d s (%s). Check that it was started and can be reached;"
                                + " --startup-wait sets a longer wait.")
                        .formatted(venue, wait.toSeconds(), obstacle));
    }

    private static Link call(Venue venue, int port) throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(new InetSocketAddress(venue.host(), port), (int) CALL_LIMIT.toMillis());
            Link link = new Link(socket);
            if (!link.receive(CALL_LIMIT).equals(new Message.Greeting(venue.job()))) {
                throw new IOException("another job is listening there");
            }
            return link;
        } catch (IOException failure) {
            Link.hangUp(socket);
            throw failure;
        }
    }

    private static String describe(IOException failure) {
        return failure instanceof UnknownHostException ? "unknown host" : String.valueOf(failure.getMessage());
    }
}
