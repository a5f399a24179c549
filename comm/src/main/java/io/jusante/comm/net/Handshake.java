package io.jusante.comm.net;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Arrays;

/**
 * Both ends of a new connection prove the secret, by a digest of each other's random challenges. Only a fixed number
 * of bytes is read, and none of them is interpreted.
 */
final class Handshake {
    private static final byte[] BANNER = "jusante\n".getBytes(StandardCharsets.US_ASCII);
    private static final int CHALLENGE_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private enum Side {
        CLIENT,
        SERVER
    }

    /** The other end spoke the protocol, or seemed to, but does not have the secret. */
    static final class WrongSecret extends IOException {
        private static final long serialVersionUID = 1;

        WrongSecret() {
            super("what listens there belongs to another job, or has another secret");
        }
    }

    private final Socket socket;
    private final Secret secret;

    Handshake(Socket socket, Secret secret, Duration limit) throws IOException {
        this.socket = socket;
        this.secret = secret;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(Math.clamp(limit.toMillis(), 1, Integer.MAX_VALUE));
    }

    /** The server speaks first, so that a rank never sends anything to another program. */
    void asServer() throws IOException {
        byte[] ours = challenge();
        send(BANNER, ours);
        byte[] theirs = receive(CHALLENGE_BYTES);
        verify(proof(Side.CLIENT, socket.getLocalPort(), ours, theirs));
        send(proof(Side.SERVER, socket.getLocalPort(), ours, theirs));
    }

    void asClient() throws IOException {
        if (!Arrays.equals(receive(BANNER.length), BANNER)) {
            throw new IOException("another program, or another version of Jusante, is listening there");
        }
        byte[] theirs = receive(CHALLENGE_BYTES);
        byte[] ours = challenge();
        send(ours, proof(Side.CLIENT, socket.getPort(), theirs, ours));
        verify(proof(Side.SERVER, socket.getPort(), theirs, ours));
    }

    /** The port counts, or whoever holds another of the job's ports could pass the proofs along and sit in between. */
    private byte[] proof(Side side, int serverPort, byte[] serverChallenge, byte[] clientChallenge) {
        return secret.digest(ByteBuffer.allocate(Character.BYTES + Integer.BYTES + 2 * CHALLENGE_BYTES)
                .putChar(side.name().charAt(0))
                .putInt(serverPort)
                .put(serverChallenge)
                .put(clientChallenge)
                .array());
    }

    private void verify(byte[] expected) throws IOException {
        if (!MessageDigest.isEqual(expected, socket.getInputStream().readNBytes(Secret.DIGEST_BYTES))) {
            throw new WrongSecret();
        }
    }

    private byte[] receive(int count) throws IOException {
        byte[] bytes = socket.getInputStream().readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("the connection was closed");
        }
        return bytes;
    }

    private void send(byte[]... parts) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(message::writeBytes);
        message.writeTo(socket.getOutputStream());
    }

    private static byte[] challenge() {
        byte[] challenge = new byte[CHALLENGE_BYTES];
        RANDOM.nextBytes(challenge);
        return challenge;
    }
}
