package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.output.RunSummary;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "summary",
        description = "Print the summary of a run again.",
        footer = {"%nExample:", "  jusante summary my-study/output"})
final class SummaryCommand extends Subcommand {
    @Parameters(paramLabel = "OUTPUT", description = "The output directory of a run.")
    Path directory = Path.of("");

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        RunSummary.read(directory).lines().forEach(terminal.out()::println);
        return ExitCode.SUCCESS;
    }
}
