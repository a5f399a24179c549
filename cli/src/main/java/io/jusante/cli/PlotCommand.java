package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.output.OutputDirectory;
import io.jusante.io.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draw the results of a run as one HTML page that opens offline.",
        footer = {"%nExample:", "  jusante plot my-study/output"})
final class PlotCommand extends Subcommand {
    @Parameters(paramLabel = "OUTPUT", description = "The output directory of a run.")
    Path directory = Path.of("");

    @Option(names = "--output", paramLabel = "FILE", description = "Where the page goes (default: OUTPUT/report.html).")
    @Nullable
    Path page;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Path file = page == null ? new OutputDirectory(directory).report() : page;
        requireNoDirectory(file);
        Report.write(directory, file);
        terminal.out().println(file);
        return ExitCode.SUCCESS;
    }

    static void requireNoDirectory(Path page) {
        if (Files.isDirectory(page)) {
            throw new CommandFailure(ExitCode.IO_OR_USAGE, page + " is a directory; give --output the name of a file");
        }
    }
}
