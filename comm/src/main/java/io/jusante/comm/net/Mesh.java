package io.jusante.comm.net;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One rank's authenticated connections with every other, one for each direction.
 *
 * @param outgoing by the other's rank
 * @param incoming likewise
 */
public record Mesh(int rank, Map<Integer, SocketChannel> outgoing, Map<Integer, SocketChannel> incoming) {

    /** Every rank calls this, with the endpoints of all. It closes the listener. */
    public static Mesh connect(int rank, List<Endpoint> endpoints, Listener listener, Secret secret, Duration limit)
            throws IOException, InterruptedException {
        Mesh mesh = new Mesh(rank, new TreeMap<>(), new TreeMap<>());
        try (listener) {
            for (int step = 1; step < endpoints.size(); step++) {
                int other = (rank + step) % endpoints.size();
                mesh.outgoing.put(other, call(rank, other, endpoints.get(other), secret, limit));
            }
            while (mesh.incoming.size() < mesh.outgoing.size()) {
                SocketChannel connection =
                        listener.poll(limit).orElseThrow(() -> new IOException("not every other rank has connected"));
                mesh.incoming.put(new DataInputStream(connection.socket().getInputStream()).readInt(), connection);
            }
        }
        return mesh;
    }

    public int size() {
        return outgoing.size() + 1;
    }

    private static SocketChannel call(int rank, int other, Endpoint endpoint, Secret secret, Duration limit)
            throws IOException {
        try {
            SocketChannel connection = endpoint.connect(endpoint.ports().getFirst(), secret, limit);
            connection.write(ByteBuffer.allocate(Integer.BYTES).putInt(0, rank));
            return connection;
        } catch (IOException failure) {
            throw new IOException(
                    "cannot reach rank %d at %s: %s".formatted(other, endpoint, failure.getMessage()), failure);
        }
    }
}
