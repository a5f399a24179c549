package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.input.LoadResult;
import io.jusante.io.newave.ImportRecord;
import io.jusante.io.newave.ImportedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.run.CheckedCase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "newave",
        description = "Write a NEWAVE deck as a case, and list what that approximates or leaves out.",
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  jusante import newave NW202601.zip january --post-study-years 1"})
final class ImportNewaveCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DECK", description = "The deck's directory or zip.")
    Path deck = Path.of("");

    @Parameters(index = "1", paramLabel = "CASE", description = "Where to write the case.")
    Path directory = Path.of("");

    @Mixin
    DeckOptions options = new DeckOptions();

    @Option(names = "--force", description = "Write into a directory that is not empty.")
    boolean force;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        NewStudy study = NewStudy.in(directory, force);
        ImportedCase imported = options.importOrFail(deck, terminal);
        LoadResult check =
                imported.read(files -> CheckedCase.load(files, new LoadOptions(List.of(), false, null, null)));
        FindingsText.lines(check.findings(), true).forEach(terminal.err()::printLabelled);
        if (check.loaded() == null) {
            throw new CommandFailure(
                    ExitCode.INVALID_INPUT,
                    deck + " gives a case that is not valid, so nothing is written: "
                            + FindingsText.summary(check.findings()));
        }
        study.announce(imported.writeTo(directory), terminal);
        imported.record().lines().forEach(terminal.err()::printLabelled);
        terminal.err().println("The whole list is in " + directory.resolve(ImportRecord.FILE) + ".");
        return ExitCode.SUCCESS;
    }
}
