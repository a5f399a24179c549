package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.comm.net.Listener;
import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Connections that are no rank's, made to the ports of a run while its ranks gather. */
class StrangersIT {
    @TempDir
    Path scratch;

    @Test
    void garbageSilenceAndAWrongSecretNeitherJoinNorHoldUpARun() throws IOException {
        Prerequisites.assumeMpj();
        Prerequisites.assumePrograms("iproute2", "ss");
        SmallStudy study = SmallStudy.in(scratch);
        String secret = "the words that these ranks share";
        Path right = privateFile("right", secret);
        List<Socket> strangers = new ArrayList<>();
        int port = freePort();

        try (Running first = rank(0, port, right, study).start()) {
            first.awaitThat(
                    "rank 0 listens for control and data",
                    () -> listening(first).size() == 2);
            for (MatchResult address : listening(first)) {
                assertThat(address.group(1)).contains("127.0.0.1");
                strangers.add(new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address.group(2))));
                strangers.add(new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(address.group(2))));
                new ObjectOutputStream(strangers.getLast().getOutputStream()).writeObject("garbage".repeat(20));
            }
            Command outsider = rank(1, port, privateFile("wrong", "the words of some other run"), study);
            assertThat(outsider.with("--startup-wait", 1).run().assertExit(4).stderr())
                    .contains("another secret");

            rank(1, port, right, study).run().assertSuccess();
            assertThat(first.await().assertSuccess().output()).doesNotContain(secret, "no secret");
        } finally {
            strangers.forEach(Listener::closeQuietly);
        }
        study.assertSameBitsAsOneProcess();
        assertThat(right).exists();
    }

    private static Command rank(int rank, int port, Path secret, SmallStudy study) {
        return Command.jusante(study.run())
                .with(rank == 0 ? new Object[] {"--startup-wait", 120} : new Object[0])
                .env("JUSANTE_RANK", rank)
                .env("JUSANTE_RANKS", 2)
                .env("JUSANTE_COORDINATOR", "127.0.0.1:" + port)
                .env("JUSANTE_SECRET_FILE", secret);
    }

    /** The host and port of each socket on which the process listens. */
    private static List<MatchResult> listening(Running run) {
        Pattern line = Pattern.compile("(\\S+):(\\d+) .*pid=" + run.handle().pid() + ",");
        return line.matcher(Command.of("ss", "-Hltnp").run().stdout()).results().toList();
    }

    private Path privateFile(String name, String text) throws IOException {
        Path file = Files.writeString(scratch.resolve(name), text);
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
