package io.jusante.comm.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ListenerTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    @TempDir
    Path scratch;

    private Secret secret;
    private Listener listener;
    private Endpoint endpoint;

    @BeforeEach
    void listen() throws IOException, InterruptedException {
        secret = SecretFile.createOrRead(scratch.resolve("secret"), "job");
        listener = new Endpoint(Endpoint.LOOPBACK, 0).listen(secret);
        endpoint = new Endpoint(Endpoint.LOOPBACK, listener.port());
    }

    @AfterEach
    void close() {
        listener.close();
    }

    @Test
    void onlyTheConnectionWithTheSecretIsHandedOut() throws IOException, InterruptedException {
        Secret another = SecretFile.createOrRead(scratch.resolve("another"), "job");
        Secret ofAnotherJob = SecretFile.read(scratch.resolve("secret"), "another job");
        try (Socket _ = plainConnection();
                Socket garbage = plainConnection()) {
            garbage.getOutputStream().write(new byte[48]);
            for (Secret wrong : List.of(another, ofAnotherJob, Secret.none("job"))) {
                assertThatThrownBy(() -> endpoint.connect(listener.port(), wrong, LONG))
                        .hasMessageContaining("another secret");
            }
            try (SocketChannel rank = endpoint.connect(listener.port(), secret, LONG);
                    SocketChannel accepted = listener.poll(LONG).orElseThrow()) {
                assertThat(accepted.getRemoteAddress()).isEqualTo(rank.getLocalAddress());
            }
            assertThat(listener.poll(Duration.ZERO)).isEmpty();
            assertThat(listener.refusedAny()).isTrue();
        }
    }

    @Test
    void proofsThatArePassedAlongFromAnotherPortAreRefused() throws IOException {
        try (ServerSocket relay = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Socket toListener = plainConnection()) {
            Thread.startVirtualThread(() -> {
                try (Socket toRank = relay.accept()) {
                    toRank.getOutputStream().write(toListener.getInputStream().readNBytes(8 + 16));
                    toListener.getOutputStream().write(toRank.getInputStream().readNBytes(16 + 32));
                    toRank.getOutputStream().write(toListener.getInputStream().readNBytes(32));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });

            assertThatThrownBy(() -> endpoint.connect(relay.getLocalPort(), secret, LONG))
                    .hasMessageContaining("another secret");
            assertThat(listener.refusedAny()).isTrue();
        }
    }

    @Test
    void aSecretIsMadeOnceAndForItsOwnerAlone() throws IOException, InterruptedException {
        Path file = scratch.resolve("secret");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(SecretFile.createOrRead(file, "job").digest(new byte[1])).isEqualTo(secret.digest(new byte[1]));
    }

    @Test
    void aSecretThatIsShortOrOpenToOthersIsRefused() throws IOException {
        Path file = Files.writeString(scratch.resolve("secret"), "short");
        assertThatThrownBy(() -> SecretFile.read(file, "job")).hasMessageContaining("holds 5 bytes");

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        assertThatThrownBy(() -> SecretFile.createOrRead(file, "job")).hasMessageContaining("chmod 600");
    }

    private Socket plainConnection() throws IOException {
        return new Socket(InetAddress.getLoopbackAddress(), listener.port());
    }
}
