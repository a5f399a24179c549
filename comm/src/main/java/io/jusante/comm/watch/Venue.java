package io.jusante.comm.watch;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Random;

/**
 * Where the ranks of one job find rank 0.
 *
 * @param job tells this job from others that may be listening on the same ports
 * @param ports rank 0 listens on the first of these that is free
 */
public record Venue(String job, String host, List<Integer> ports) {
    public static final String LOOPBACK = "127.0.0.1";

    /** Below the ports of MPJ Express and those that Linux gives to outgoing connections. */
    private static final int FIRST_PORT = 20_000;

    private static final int PORT_COUNT = 5_000;
    private static final int PORTS_PER_JOB = 16;
    private static final int BACKLOG = 4_096;

    /** For ranks that share nothing but the name of their job: the ports follow from it. */
    public static Venue ofJob(String job, String host) {
        List<Integer> ports = new Random(job.hashCode())
                .ints(PORTS_PER_JOB, FIRST_PORT, FIRST_PORT + PORT_COUNT)
                .boxed()
                .toList();
        return new Venue(job, host, ports);
    }

    public static Venue onLoopback(String job, int port) {
        return new Venue(job, LOOPBACK, List.of(port));
    }

    public ServerSocket listen() throws IOException {
        IOException refusal = null;
        for (int port : ports) {
            try {
                return listenOn(port);
            } catch (IOException taken) {
                refusal = taken;
            }
        }
        throw new IOException("rank 0 cannot listen on " + this + ": " + refusal, refusal);
    }

    /** Listens on every interface only if ranks come from other machines. Port 0 means any that is free. */
    public ServerSocket listenOn(int port) throws IOException {
        boolean oneMachine = host.equals(LOOPBACK) || host.equals("localhost");
        InetAddress address = oneMachine ? InetAddress.getLoopbackAddress() : new InetSocketAddress(0).getAddress();
        return new ServerSocket(port, BACKLOG, address);
    }

    @Override
    public String toString() {
        return host + ":" + ports.getFirst();
    }
}
