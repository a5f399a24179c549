package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.input.LoadResult;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.newave.ImportedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.options.PolicyMode;
import io.jusante.run.CheckedCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and how to read it. */
final class CaseOptions {
    @Parameters(
            index = "0",
            paramLabel = "CASE",
            description = "The case directory, or a NEWAVE deck: a directory or a zip.")
    Path directory = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY.PATH=VALUE",
            description = "Override a key of config.json. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--cobre-compat",
            description = "Read constraint ids, missing initial storage, bounds without a block, evaporation and"
                    + " nearly constant inflows as Cobre 0.5.1 does.")
    boolean cobreCompat;

    @Mixin
    DeckOptions deck = new DeckOptions();

    LoadOptions loadOptions(@Nullable Integer maxIterations, @Nullable PolicyMode mode) {
        return new LoadOptions(overrides, cobreCompat, maxIterations, mode);
    }

    /** Loads the case for work other than a run, and shows its findings. */
    LoadedCase load(Terminal terminal) throws IOException {
        return load(terminal, null);
    }

    LoadedCase load(Terminal terminal, @Nullable Integer maxIterations) throws IOException {
        Function<Path, LoadResult> reader = files -> CheckedCase.load(files, loadOptions(maxIterations, null));
        LoadResult result;
        if (deck.isDeck(directory)) {
            ImportedCase imported = deck.importOrFail(directory, terminal);
            imported.record().lines().forEach(terminal.err()::printLabelled);
            result = imported.read(reader);
        } else {
            result = reader.apply(directory);
        }
        FindingsText.lines(result.findings(), true).forEach(terminal.err()::printLabelled);
        LoadedCase loaded = result.loaded();
        if (loaded == null) {
            throw new CommandFailure(
                    ExitCode.INVALID_INPUT, directory + " is not valid: " + FindingsText.summary(result.findings()));
        }
        return loaded;
    }
}
