package io.jusante.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloneIT {

    @Test
    void aFreshCloneBuildsOnceAndRunsTheExample(@TempDir Path scratch) throws IOException {
        assumeTrue(Files.exists(Command.ROOT.resolve(".git")), "the sources are not a git checkout");
        Path clone = scratch.resolve("a clone");
        Command.of("git", "clone", "--quiet", Command.ROOT.toUri(), clone).run().assertSuccess();

        assertThat(asRankOfAJob(clone).assertExit(2).stderr()).contains("not built yet");
        try (Running run = jusante(clone, "run", "examples/first-cascade").start()) {
            run.awaitOutput("Building Jusante");
            Finished meanwhile = jusante(clone, "version").run().assertSuccess();

            assertThat(meanwhile.stdout()).startsWith("jusante ");
            assertThat(meanwhile.stderr()).isEmpty();
            assertThat(run.await().assertSuccess().stdout()).doesNotContain("Building");
        }
        assertThat(clone.resolve("examples/first-cascade/output/policy/metadata.json"))
                .exists();
        assertThat(jusante(clone, "version").run().assertSuccess().stderr()).isEmpty();

        Path generated = clone.resolve("policy/src/generated/java/io/jusante/policy/generated/CutEntry.java");
        FileTime cloned = Files.getLastModifiedTime(generated);
        Files.setLastModifiedTime(generated, FileTime.from(Instant.now()));
        assertThat(asRankOfAJob(clone).assertSuccess().stderr()).contains("sources are newer");
        Files.setLastModifiedTime(generated, cloned);

        Files.delete(clone.resolve("comm/src/main/java/io/jusante/comm/package-info.java"));
        assertThat(asRankOfAJob(clone).assertSuccess().stderr()).contains("sources are newer");
    }

    private static Finished asRankOfAJob(Path clone) {
        return jusante(clone, "version").env("SLURM_STEP_NUM_TASKS", 2).run();
    }

    private static Command jusante(Path clone, Object... arguments) {
        return Command.of(clone.resolve("scripts/jusante"))
                .with(arguments)
                .env("JUSANTE_BUILD", "on")
                .env("JUSANTE_STARTUP_CACHE", "off")
                .in(clone);
    }
}
