package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {

    @Test
    void runsThroughALinkFromAnotherDirectory(@TempDir Path scratch) throws IOException {
        Path link = Files.createSymbolicLink(scratch.resolve("a link"), Command.LAUNCHER);

        assertThat(Command.of(link, "version").in(scratch).run().assertSuccess().stdout())
                .containsIgnoringCase("jusante");
    }
}
