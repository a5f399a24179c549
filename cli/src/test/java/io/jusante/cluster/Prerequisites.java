package io.jusante.cluster;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jusante.testing.Command;
import java.nio.file.Files;
import java.nio.file.Path;

/** Skips a test, saying why, on a machine that lacks what it needs. */
final class Prerequisites {

    private Prerequisites() {}

    static void assumeMpj() {
        Path home = Path.of(System.getenv().getOrDefault("MPJ_HOME", "/usr/share/mpj"));
        assumeTrue(Files.exists(home.resolve("lib/mpj.jar")), "needs MPJ Express (libmpj-java)");
    }

    static void assumePrograms(String packages, String... programs) {
        assumeTrue(
                Command.of("bash", "-c", "type \"$@\"", "bash")
                                .with((Object[]) programs)
                                .run()
                                .exitCode()
                        == 0,
                "needs " + packages);
    }
}
