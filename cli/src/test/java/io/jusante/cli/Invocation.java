package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.cli.terminal.Channel;
import io.jusante.cli.terminal.Terminal;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** A command line that was run inside the test's JVM, with what it printed. */
public record Invocation(int exitCode, String out, String err) {
    /** Each word is turned into text, so that paths and numbers can be passed as they are. */
    public static Invocation jusante(Object... words) {
        return withEnvironment(Map.of(), words);
    }

    public static Invocation withEnvironment(Map<String, String> environment, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new Channel(out, false), new Channel(err, false), environment);
        int exitCode =
                Main.execute(terminal, Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    /** Also checks that no stack trace was shown. */
    public Invocation assertExit(int expected) {
        assertThat(exitCode).as("the exit code, after:%n%s%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }

    /** The directory of a bundled example. Give runs of it an {@code --output} elsewhere. */
    public static Path example(String name) {
        return Path.of(System.getProperty("jusante.root"), "examples", name);
    }
}
