package io.jusante.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedExampleIT {
    @Test
    void theExampleOfTheManualCompilesAndRunsAsTheManualSays(@TempDir Path scratch) throws IOException {
        String manual = Files.readString(Command.ROOT.resolve("docs/java-api.md"));
        Matcher example = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL).matcher(manual);
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(scratch.resolve("WaterValues.java"), example.group(1));

        Finished run = Command.of(Path.of(System.getProperty("java.home"), "bin", "java"))
                .with(
                        "@deploy/jvm.options",
                        "-cp",
                        "cli/target/jusante.jar",
                        source,
                        "examples/first-cascade",
                        scratch.resolve("out"))
                .in(Command.ROOT)
                .run();

        run.assertSuccess();
        assertThat(run.stderr()).isEmpty();
        assertThat(run.stdout())
                .contains("iteration 20:")
                .doesNotContain("iteration 21:")
                .containsPattern("expected cost: \\$[1-9]")
                .containsPattern("hydro 0: \\$[1-9]");
    }
}
