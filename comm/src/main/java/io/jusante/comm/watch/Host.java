package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rank 0's side of the start-up: waits for every other rank, and checks that each belongs to this run. */
public final class Host {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final int RANKS_NAMED = 20;

    private record Caller(Seat seat, Link link) {}

    private final Seat seat;
    private final String job;
    private final Duration wait;
    private final BlockingQueue<Caller> callers = new LinkedBlockingQueue<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, Peer> arrived = new TreeMap<>();

    public Host(Seat seat, String job, Duration wait) {
        this.seat = seat;
        this.job = job;
        this.wait = wait;
    }

    /**
     * Gathers the ranks, and closes the door.
     *
     * @param check called while waiting; throws a {@link RankFailure} to give up
     */
    public Meeting gather(ServerSocket door, int mpjPort, Runnable check) throws IOException, InterruptedException {
        try (door) {
            Thread.ofPlatform().daemon().name("jusante-door").start(() -> admit(door));
            awaitEveryone(check);
        } catch (RankFailure failure) {
            callers.forEach(caller -> links.add(caller.link()));
            links.forEach(link -> link.send(new Message.Loss(failure)));
            links.forEach(Link::close);
            throw failure;
        }
        Map<String, Integer> ranksByNode = new HashMap<>(Map.of(seat.node(), 1));
        arrived.values().forEach(peer -> ranksByNode.merge(peer.node(), 1, Integer::sum));
        Function<String, Roster> rosterOf =
                node -> new Roster(mpjPort, ranksByNode.size(), ranksByNode.getOrDefault(node, 1));
        arrived.values().forEach(peer -> peer.link().send(new Message.Welcome(rosterOf.apply(peer.node()))));
        return new Meeting(rosterOf.apply(seat.node()), List.copyOf(arrived.values()));
    }

    private void admit(ServerSocket door) {
        try {
            while (true) {
                Socket socket = door.accept();
                // A thread for each, so that a caller that says nothing holds no one up.
                Thread.ofPlatform().daemon().name("jusante-greeter").start(() -> greet(socket));
            }
        } catch (IOException closed) {
            // The gathering is over.
        }
    }

    private void greet(Socket socket) {
        try {
            Link link = new Link(socket);
            link.send(new Message.Greeting(job));
            if (link.receive(wait) instanceof Message.Arrival(Seat caller)) {
                callers.add(new Caller(caller, link));
                return;
            }
        } catch (IOException notOneOfOurs) {
            // Such as a rank of another job, which hangs up on hearing this job's name.
        }
        Link.hangUp(socket);
    }

    private void awaitEveryone(Runnable check) throws InterruptedException {
        long start = System.nanoTime();
        while (arrived.size() < seat.size() - 1) {
            Caller caller = callers.poll(POLL.toMillis(), TimeUnit.MILLISECONDS);
            if (caller != null) {
                links.add(caller.link());
                register(caller.seat(), caller.link());
            } else if (Duration.ofNanos(System.nanoTime() - start).compareTo(wait) > 0) {
                throw absence();
            }
            check.run();
            if (caller == null) {
                hearWithdrawals();
            }
        }
    }

    private void hearWithdrawals() {
        for (Peer peer : arrived.values()) {
            if (peer.link().poll(POLL).orElse(null) instanceof Message.Loss(RankFailure withdrawal)) {
                throw withdrawal;
            }
        }
    }

    private void register(Seat caller, Link link) {
        Peer peer = new Peer(caller.rank(), caller.node(), link);
        if (!caller.version().equals(seat.version())) {
            throw RankFailure.mismatch(
                    peer.rank(),
                    "%s runs Jusante %s, but rank 0 runs %s. Install the same version on every node."
                            .formatted(peer, caller.version(), seat.version()));
        }
        if (caller.size() != seat.size() || peer.rank() < 1 || peer.rank() >= seat.size()) {
            throw RankFailure.badSetup(
                    peer.rank(),
                    "%s was started as one of %d ranks, but rank 0 as one of %d."
                            .formatted(peer, caller.size(), seat.size()));
        }
        if (arrived.putIfAbsent(peer.rank(), peer) != null) {
            throw RankFailure.badSetup(peer.rank(), "%s was started twice.".formatted(peer));
        }
    }

    private RankFailure absence() {
        List<Integer> absent = IntStream.range(1, seat.size())
                .filter(rank -> !arrived.containsKey(rank))
                .boxed()
                .toList();
        String names =
                absent.stream().limit(RANKS_NAMED).map(rank -> "rank " + rank).collect(Collectors.joining(", "));
        String more = absent.size() > RANKS_NAMED ? " and " + (absent.size() - RANKS_NAMED) + " more" : "";
        return RankFailure.lost(
                absent.getFirst(),
                ("%s%s did not arrive within %d s. Check that every rank was started and can reach %s;"
                                + " --startup-wait sets a longer wait.")
                        .formatted(names, more, wait.toSeconds(), seat.node()));
    }
}
