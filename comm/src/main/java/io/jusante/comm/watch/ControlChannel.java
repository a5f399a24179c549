package io.jusante.comm.watch;

import io.jusante.comm.net.Listener;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** The connection between rank 0 and one other rank. Any thread may send; one receives. */
final class ControlChannel implements AutoCloseable {
    private final Socket socket;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final AtomicInteger silence = new AtomicInteger();

    ControlChannel(Socket socket) throws IOException {
        this.socket = socket;
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    }

    InetAddress localAddress() {
        return socket.getLocalAddress();
    }

    InetAddress remoteAddress() {
        return socket.getInetAddress();
    }

    /** A broken connection is left for the receiving thread to report. */
    synchronized void send(Message message) {
        try {
            message.write(out);
            out.flush();
        } catch (IOException broken) {
            // The other end may have had its last word, which is still to be read.
        }
    }

    /** Waits for a message, for ever if the limit is zero. */
    Message receive(Duration limit) throws IOException {
        socket.setSoTimeout((int) Math.min(limit.toMillis(), Integer.MAX_VALUE));
        Message message = Message.read(in);
        silence.set(0);
        return message;
    }

    /** The next message, if one has begun to arrive. A broken connection is left for {@link #receive} to report. */
    Optional<Message> poll(Duration limit) {
        try {
            return in.available() > 0 ? Optional.of(receive(limit)) : Optional.empty();
        } catch (IOException broken) {
            return Optional.empty();
        }
    }

    /** Waits for a message to begin, or the connection to end, and tells whether either came within the limit. */
    boolean awaitInput(Duration limit) throws IOException {
        socket.setSoTimeout((int) limit.toMillis());
        in.mark(1);
        try {
            var _ = in.read();
            in.reset();
            return true;
        } catch (SocketTimeoutException silent) {
            return false;
        }
    }

    /** Counts one more beat of a clock, and gives the beats since the last message. */
    int countSilence() {
        return silence.incrementAndGet();
    }

    @Override
    public void close() {
        Listener.closeQuietly(socket);
    }
}
