package io.jusante.comm.watch;

import io.jusante.comm.RankFailure;
import io.jusante.comm.net.Endpoint;
import io.jusante.comm.net.Listener;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rank 0's side of the start-up: waits for every other rank, and checks that each belongs to this run. */
public final class RendezvousServer {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration REGISTRATION_LIMIT = Duration.ofSeconds(10);
    private static final int RANKS_NAMED = 20;

    private final RankInfo self;
    private final Listener listener;
    private final Duration wait;
    private final List<ControlChannel> channels = new ArrayList<>();
    private final Map<Integer, Peer> arrived = new TreeMap<>();
    private final Map<Integer, InetSocketAddress> dataAddresses = new TreeMap<>();

    public RendezvousServer(RankInfo self, Listener listener, Duration wait) {
        this.self = self;
        this.listener = listener;
        this.wait = wait;
        dataAddresses.put(0, new InetSocketAddress(InetAddress.getLoopbackAddress(), self.dataPort()));
    }

    /**
     * Gathers the ranks, and closes the listener.
     *
     * @param check called while waiting; throws a {@link RankFailure} to give up
     */
    public Membership gather(Runnable check) throws InterruptedException {
        try (listener) {
            try {
                awaitEveryone(check);
            } catch (RankFailure failure) {
                refuseAll(failure);
                throw failure;
            }
        }
        Map<String, Integer> ranksByNode = new HashMap<>(Map.of(self.node(), 1));
        arrived.values().forEach(peer -> ranksByNode.merge(peer.node(), 1, Integer::sum));
        for (Peer peer : arrived.values()) {
            RankTable table = table(ranksByNode, peer.node(), peer.channel().localAddress());
            peer.channel().send(new Message.Start(table));
        }
        return new Membership(table(ranksByNode, self.node(), ownAddress()), List.copyOf(arrived.values()));
    }

    /** A rank that called over loopback is on this machine, which the recipient knows by the address it called. */
    private RankTable table(Map<String, Integer> ranksByNode, String node, InetAddress thisMachine) {
        List<Endpoint> endpoints = new ArrayList<>();
        for (InetSocketAddress data : dataAddresses.values()) {
            InetAddress address = data.getAddress().isLoopbackAddress() ? thisMachine : data.getAddress();
            endpoints.add(new Endpoint(address.getHostAddress(), data.getPort()));
        }
        return new RankTable(ranksByNode.size(), ranksByNode.getOrDefault(node, 1), endpoints);
    }

    private InetAddress ownAddress() {
        return channels.isEmpty()
                ? InetAddress.getLoopbackAddress()
                : channels.getFirst().localAddress();
    }

    private void awaitEveryone(Runnable check) throws InterruptedException {
        long start = System.nanoTime();
        while (arrived.size() < self.size() - 1) {
            Optional<SocketChannel> connection = listener.poll(POLL);
            if (connection.isPresent()) {
                admit(connection.get());
            } else if (Duration.ofNanos(System.nanoTime() - start).compareTo(wait) > 0) {
                throw absence();
            }
            check.run();
            if (connection.isEmpty()) {
                hearWithdrawals();
            }
        }
    }

    private void admit(SocketChannel connection) {
        try {
            ControlChannel channel = new ControlChannel(connection.socket());
            if (channel.receive(REGISTRATION_LIMIT) instanceof Message.Register(RankInfo other)) {
                channels.add(channel);
                register(other, channel);
                return;
            }
        } catch (IOException gaveUp) {
            // The rank found this one too slow to answer, and calls again.
        }
        Listener.closeQuietly(connection);
    }

    private void refuseAll(RankFailure failure) throws InterruptedException {
        for (var next = listener.poll(Duration.ZERO); next.isPresent(); next = listener.poll(Duration.ZERO)) {
            try {
                admit(next.get());
            } catch (RankFailure another) {
                failure.addSuppressed(another);
            }
        }
        channels.forEach(channel -> channel.send(new Message.Loss(failure)));
        channels.forEach(ControlChannel::close);
    }

    private void hearWithdrawals() {
        for (Peer peer : arrived.values()) {
            if (peer.channel().poll(POLL).orElse(null) instanceof Message.Loss(RankFailure withdrawal)) {
                throw withdrawal;
            }
        }
    }

    private void register(RankInfo other, ControlChannel channel) {
        Peer peer = new Peer(other.rank(), other.node(), channel);
        if (!other.version().equals(self.version())) {
            throw RankFailure.mismatch(
                    peer.rank(),
                    "%s runs Jusante %s, but rank 0 runs %s. Install the same version on every node."
                            .formatted(peer, other.version(), self.version()));
        }
        if (other.size() != self.size() || peer.rank() < 1 || peer.rank() >= self.size()) {
            throw RankFailure.badSetup(
                    peer.rank(),
                    "%s was started as one of %d ranks, but rank 0 as one of %d."
                            .formatted(peer, other.size(), self.size()));
        }
        if (arrived.putIfAbsent(peer.rank(), peer) != null) {
            throw RankFailure.badSetup(peer.rank(), "%s was started twice.".formatted(peer));
        }
        dataAddresses.put(peer.rank(), new InetSocketAddress(channel.remoteAddress(), other.dataPort()));
    }

    private RankFailure absence() {
        List<Integer> absent = IntStream.range(1, self.size())
                .filter(rank -> !arrived.containsKey(rank))
                .boxed()
                .toList();
        String names =
                absent.stream().limit(RANKS_NAMED).map(rank -> "rank " + rank).collect(Collectors.joining(", "));
        String more = absent.size() > RANKS_NAMED ? " and " + (absent.size() - RANKS_NAMED) + " more" : "";
        String refusals = listener.refusedAny() ? " A connection without this run's secret was refused." : "";
        return RankFailure.lost(
                absent.getFirst(),
                ("%s%s did not arrive within %d s.%s Check that every rank was started, can reach %s and sees the same"
                                + " files; --startup-wait sets a longer wait.")
                        .formatted(names, more, wait.toSeconds(), refusals, self.node()));
    }
}
