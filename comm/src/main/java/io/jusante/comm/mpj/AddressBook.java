package io.jusante.comm.mpj;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Does the one thing that MPJ Express needs its daemons for: telling each rank where the others listen. */
public final class AddressBook {
    /** Larger messages wait for their receiver to be ready. This is the library's default. */
    private static final int EAGER_LIMIT = 131_072;

    private record Entry(Socket socket, int writePort, int readPort) {}

    private AddressBook() {}

    /** The arguments that make a rank's library call the address book at this host and port. */
    public static List<String> arguments(int rank, int size, String host, int port) {
        String settings = "#Number of Processes;%s;#Protocol Switch Limit;%s;#Server Name;%s;#Server Port;%s"
                .formatted(size, EAGER_LIMIT, host, port);
        return List.of(Integer.toString(rank), settings, "niodev");
    }

    /** Serves in the background, and gives the port. */
    public static int open(ServerSocket server, int size) {
        Thread.ofPlatform().daemon().name("jusante-addresses").start(() -> {
            try {
                serve(server, size);
            } catch (IOException rankDied) {
                // The watchdog names the rank.
            }
        });
        return server.getLocalPort();
    }

    /** Hears from every rank, answers them all, and closes the server. */
    private static void serve(ServerSocket server, int size) throws IOException {
        Map<Integer, Entry> entries = new TreeMap<>();
        try (server) {
            while (entries.size() < size) {
                Socket socket = server.accept();
                DataInputStream in = new DataInputStream(socket.getInputStream());
                in.readUTF();
                Entry entry = new Entry(socket, in.readInt(), in.readInt());
                entries.put(in.readInt(), entry);
            }
        }
        for (Entry recipient : entries.values()) {
            try (Socket socket = recipient.socket()) {
                new DataOutputStream(socket.getOutputStream()).writeUTF(listing(entries, socket.getLocalAddress()));
            }
        }
    }

    /** A rank that called over loopback is on this machine, which the recipient knows by the address it called. */
    private static String listing(Map<Integer, Entry> entries, InetAddress thisMachine) {
        StringBuilder listing = new StringBuilder("#Peer Information");
        entries.forEach((rank, entry) -> {
            InetAddress caller = entry.socket().getInetAddress();
            String address = (caller.isLoopbackAddress() ? thisMachine : caller).getHostAddress();
            listing.append(";%s@%s@%s@%s@0".formatted(address, entry.readPort(), entry.writePort(), rank));
        });
        return listing.toString();
    }
}
