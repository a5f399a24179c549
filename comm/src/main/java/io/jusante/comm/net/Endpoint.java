package io.jusante.comm.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Where a rank listens.
 *
 * @param ports it takes the first of these that is free; 0 means any
 */
public record Endpoint(String host, List<Integer> ports) {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Pattern LOOPBACK_NAMES = Pattern.compile("localhost|127(\\.\\d+){3}|\\[?::1]?");

    // Firewalls are told of these ranges.
    private static final int FIRST_CONTROL_PORT = 20_000;
    private static final int FIRST_DATA_PORT = 25_000;
    private static final int LAST_DATA_PORT = 40_000;
    private static final int CANDIDATES = 16;

    public Endpoint(String host, int port) {
        this(host, List.of(port));
    }

    /** For ranks that cannot be told a port. It follows from the secret, so that no one else can take it first. */
    public static Endpoint derived(String host, Secret secret) {
        long seed = ByteBuffer.wrap(secret.digest("ports".getBytes(StandardCharsets.US_ASCII)))
                .getLong();
        return new Endpoint(host, candidates(new Random(seed), FIRST_CONTROL_PORT, FIRST_DATA_PORT - 1));
    }

    /** For a rank's data connections: on loopback only, if that is where rank 0 listens. */
    public Endpoint withDataPorts() {
        return new Endpoint(host, candidates(new Random(), FIRST_DATA_PORT, LAST_DATA_PORT));
    }

    /** Listens on every interface only if ranks come from other machines. */
    public Listener listen(Secret secret) throws IOException {
        boolean oneMachine = LOOPBACK_NAMES.matcher(host).matches();
        IOException refusal = null;
        for (int port : ports) {
            try {
                return Listener.open(
                        oneMachine ? new InetSocketAddress(host, port) : new InetSocketAddress(port), secret);
            } catch (IOException taken) {
                refusal = taken;
            }
        }
        throw new IOException("cannot listen on " + this + ": " + refusal, refusal);
    }

    /** Gives a connection to one of the ports, whose other end has proved the secret. */
    public SocketChannel connect(int port, Secret secret, Duration limit) throws IOException {
        SocketChannel connection = SocketChannel.open();
        try {
            connection.socket().connect(new InetSocketAddress(host, port), (int) limit.toMillis());
            new Handshake(connection.socket(), secret, limit).asClient();
            return connection;
        } catch (IOException failure) {
            Listener.closeQuietly(connection);
            throw failure;
        }
    }

    @Override
    public String toString() {
        return host + ":" + ports.getFirst();
    }

    private static List<Integer> candidates(Random random, int first, int last) {
        return random.ints(CANDIDATES, first, last + 1).boxed().toList();
    }
}
