package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.output.StoredResults;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Print the metadata of a run as JSON, for scripts.",
        footer = {"%nExample:", "  jusante report my-study/output | jq .training.bounds"})
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "OUTPUT", description = "The output directory of a run.")
    Path directory = Path.of("");

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        terminal.out().println(StoredResults.read(directory).toJson());
        return ExitCode.SUCCESS;
    }
}
