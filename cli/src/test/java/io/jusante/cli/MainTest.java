package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.cli.terminal.Channel;
import io.jusante.cli.terminal.Terminal;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MainTest {
    private static final String ESCAPE = "\033";

    static Stream<String> commands() {
        return everyCommand(parser()).map(command -> command.getCommandSpec().qualifiedName());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExampleOfItself(String command) {
        Invocation help =
                jusante(Stream.of((command + " --help").split(" ")).skip(1).toArray());

        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).startsWith("Usage: " + command).containsPattern("(?s)\nExamples?:\n.*" + command);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandAndOptionIsInTheManual(String name) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("jusante.root"), "docs", "command-line.md"));
        CommandLine command = everyCommand(parser())
                .filter(candidate -> candidate.getCommandSpec().qualifiedName().equals(name))
                .findFirst()
                .orElseThrow();

        assertThat(manual).contains(name);
        assertThat(command.getCommandSpec().options())
                .filteredOn(option -> !option.hidden())
                .allSatisfy(option -> assertThat(manual).contains(option.longestName()));
    }

    @Test
    void versionNamesTheProgramAndItsSolver() {
        Invocation version = jusante("version");

        assertThat(version.exitCode()).isZero();
        assertThat(version.out()).startsWith("jusante ").contains("HiGHS");
    }

    @Test
    void withoutACommandItListsThemAndFails() {
        Invocation bare = jusante();

        assertThat(bare.exitCode()).isEqualTo(2);
        assertThat(bare.err()).contains("Commands:", "validate");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        Invocation misspelt = jusante("valdate");

        assertThat(misspelt.exitCode()).isEqualTo(2);
        assertThat(misspelt.err()).startsWith("error: ").contains("jusante validate");
    }

    @Test
    void completionKnowsCommandsAndOptions() {
        assertThat(jusante("completion").out()).contains("complete -F", "export-lp", "--max-iterations");
    }

    @Test
    void colourFollowsTheFlagFirstAndThenNoColorAndForceColor() {
        Map<String, String> forced = Map.of("FORCE_COLOR", "1");
        Map<String, String> refused = Map.of("FORCE_COLOR", "1", "NO_COLOR", "1");

        assertThat(jusante("init").err()).doesNotContain(ESCAPE);
        assertThat(Invocation.withEnvironment(forced, "init").err()).contains(ESCAPE);
        assertThat(Invocation.withEnvironment(refused, "init").err()).doesNotContain(ESCAPE);
        assertThat(Invocation.withEnvironment(refused, "init", "--color", "always")
                        .err())
                .contains(ESCAPE);
        assertThat(Invocation.withEnvironment(forced, "--color=never", "init").err())
                .doesNotContain(ESCAPE);
    }

    @Test
    void controlCharactersAreSpeltOut() {
        String said = jusante("init", "anywhere", "--template", "São" + ESCAPE + "[2J\r")
                .err();

        assertThat(said).contains("São\\u001b[2J\\u000d").doesNotContain(ESCAPE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"version", "completion", "--help"})
    void outputThatCannotBeWrittenIsAFailure(String command) throws IOException {
        Writer unwritable = Writer.nullWriter();
        unwritable.close();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new Channel(unwritable, false), new Channel(err, false), Map.of());

        assertThat(Main.execute(terminal, command)).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: cannot write all of the standard output");
    }

    @Test
    void aFailureIsExplainedByItsCause() {
        CommandFailure denied = Failures.explain(new UncheckedIOException(new AccessDeniedException("out/policy")));
        CommandFailure memory = Failures.explain(new IllegalStateException(new OutOfMemoryError("Java heap space")));
        CommandFailure fault = Failures.explain(new ArithmeticException("overflow"));

        assertThat(denied)
                .hasMessage("out/policy: permission denied")
                .returns(ExitCode.IO_OR_USAGE, CommandFailure::exitCode);
        assertThat(memory).hasMessageContaining("out of memory").hasMessageContaining("-Xmx");
        assertThat(fault).hasMessageContaining("overflow").returns(ExitCode.INTERNAL_FAILURE, CommandFailure::exitCode);
    }

    private static CommandLine parser() {
        Channel silent = new Channel(Writer.nullWriter(), false);
        return Main.parser(new Terminal(silent, silent, Map.of()));
    }

    private static Stream<CommandLine> everyCommand(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(MainTest::everyCommand));
    }
}
