package io.jusante.cli;

import io.jusante.cli.progress.RunDisplay;
import io.jusante.cli.terminal.Terminal;
import io.jusante.comm.Communicator;
import io.jusante.io.options.PolicyMode;
import io.jusante.run.CheckedCase;
import io.jusante.run.MemoryBudget;
import io.jusante.run.Outcome;
import io.jusante.run.Run;
import io.jusante.run.RunSettings;
import io.jusante.run.StopRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "run",
        description = {
            "Validate a case, train its policy, simulate it and write the report.",
            "Ctrl-C, SIGTERM, SIGUSR1, SIGHUP or a file named STOP in the output directory saves the last complete"
                    + " iteration and exits with code 5."
        },
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  jusante run my-study",
            "  jusante run my-study --mode resume --max-iterations 200 --set simulation.num_scenarios=500"
        })
final class RunCommand extends Subcommand {
    @Mixin
    CaseOptions source = new CaseOptions();

    @Mixin
    RankOptions ranks = new RankOptions();

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Where results go (default: CASE/output, or NAME-output for NAME.zip).")
    @Nullable
    Path output;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description =
                    "Solver threads of each rank (default: the cores that it may use). Results do not depend on it.")
    @Nullable
    Integer threads;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            converter = ModeName.class,
            description = "What to do with a stored policy: fresh, warm_start, resume, or auto, which resumes if it can"
                    + " find a checkpoint (default: policy.mode).")
    @Nullable
    PolicyMode mode;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Replace the case's iteration limit.")
    @Nullable
    Integer maxIterations;

    @Option(names = "--allow-config-change", description = "Resume although the configuration has changed.")
    boolean allowConfigChange;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    boolean quiet;

    /** Speaks of modes as config.json spells them. */
    static final class ModeName implements ITypeConverter<PolicyMode> {
        @Override
        public PolicyMode convert(String text) {
            List<String> names =
                    Stream.of(PolicyMode.values()).map(PolicyMode::key).toList();
            if (!names.contains(text)) {
                throw new TypeConversionException("'" + text + "' is none of " + String.join(", ", names));
            }
            return PolicyMode.valueOf(text.toUpperCase(Locale.ROOT));
        }
    }

    /** Refuses what is wrong with the options whatever the case. */
    void checkOptions() {
        if (threads != null) {
            within("--threads", threads, 1, RunSettings.MOST_THREADS);
        }
        if (maxIterations != null) {
            within("--max-iterations", maxIterations, 1, Integer.MAX_VALUE);
        }
        ranks.timeouts();
        memory.limitBytes();
    }

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        checkOptions();
        boolean isDeck = source.deck.isDeck(source.directory);
        StopRequest stop = new StopRequest();
        try (StopSignals _ = new StopSignals(stop)) {
            return ranks.run(
                    terminal,
                    stop,
                    this::sharedDirectory,
                    (communicator, cores) ->
                            runRank(communicator, Objects.requireNonNullElse(threads, cores), isDeck, stop, terminal));
        }
    }

    Path outputDirectory() {
        return Objects.requireNonNullElse(output, DeckRun.defaultOutput(source.directory));
    }

    /** A mistyped case must not come into being as the parent of its output. */
    private Path sharedDirectory() {
        if (!Files.isDirectory(source.directory) && !source.deck.isDeck(source.directory)) {
            throw new UncheckedIOException(new NoSuchFileException(source.directory.toString()));
        }
        return outputDirectory();
    }

    private ExitCode runRank(
            Communicator communicator, int threadCount, boolean isDeck, StopRequest stop, Terminal terminal)
            throws IOException {
        Path study = isDeck
                ? new DeckRun(source.directory, source.deck, terminal, quiet).prepare(outputDirectory(), communicator)
                : source.directory;
        RunSettings settings = new RunSettings(outputDirectory(), threadCount, allowConfigChange);
        MemoryBudget budget = memory.budget(communicator.topology().ranksOnNode(), threadCount);
        boolean silent = quiet || communicator.rank() > 0;
        try (RunDisplay display = new RunDisplay(terminal.err(), silent, settings, communicator.size())) {
            stop.whenMade(display::stopping);
            Outcome outcome = new Run(settings, communicator, stop, display)
                    .execute(() -> CheckedCase.read(
                            study, source.loadOptions(maxIterations, mode).writingTo(outputDirectory()), budget));
            display.finished(outcome);
            return outcome.stopped() ? ExitCode.STOPPED : ExitCode.SUCCESS;
        }
    }
}
