package io.jusante.comm.net;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A listening port that hands out only the connections which have proved the secret. */
public final class Listener implements AutoCloseable {
    private static final int BACKLOG = 4_096;
    private static final Duration HANDSHAKE_LIMIT = Duration.ofSeconds(20);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final ServerSocketChannel server;
    private final Secret secret;
    private final Set<SocketChannel> unclaimed = ConcurrentHashMap.newKeySet();
    private final BlockingQueue<SocketChannel> authenticated = new LinkedBlockingQueue<>();
    private volatile boolean refusedAny;

    private Listener(ServerSocketChannel server, Secret secret) {
        this.server = server;
        this.secret = secret;
    }

    static Listener open(InetSocketAddress address, Secret secret) throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open();
        try {
            server.bind(address, BACKLOG);
        } catch (IOException taken) {
            server.close();
            throw taken;
        }
        Listener listener = new Listener(server, secret);
        Thread.ofPlatform().daemon().name("jusante-listener").start(listener::acceptAll);
        return listener;
    }

    public int port() {
        return server.socket().getLocalPort();
    }

    /** The next authenticated connection, if one comes within the limit. */
    public Optional<SocketChannel> poll(Duration limit) throws InterruptedException {
        Optional<SocketChannel> next = Optional.ofNullable(authenticated.poll(limit.toMillis(), TimeUnit.MILLISECONDS));
        next.ifPresent(unclaimed::remove);
        return next;
    }

    /** Whether some connection has given a wrong proof, which may be why a rank is missing. */
    public boolean refusedAny() {
        return refusedAny;
    }

    /** Also closes every connection that has not been handed out. */
    @Override
    public void close() {
        closeQuietly(server);
        unclaimed.forEach(Listener::closeQuietly);
    }

    public static void closeQuietly(Closeable connection) {
        try {
            connection.close();
        } catch (IOException alreadyBroken) {
            // Nothing more was to be said on it.
        }
    }

    private void acceptAll() {
        while (server.isOpen()) {
            try {
                SocketChannel connection = server.accept();
                unclaimed.add(connection);
                // A thread for each, so that a connection that says nothing holds no one up.
                Thread.startVirtualThread(() -> authenticate(connection));
            } catch (IOException closedOrOutOfDescriptors) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
        close();
    }

    private void authenticate(SocketChannel connection) {
        try {
            new Handshake(connection.socket(), secret, HANDSHAKE_LIMIT).asServer();
            authenticated.add(connection);
        } catch (IOException stranger) {
            if (stranger instanceof Handshake.WrongSecret) {
                refusedAny = true;
            }
            unclaimed.remove(connection);
            closeQuietly(connection);
        }
    }
}
