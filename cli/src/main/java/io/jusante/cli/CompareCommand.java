package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.report.Comparison;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Draw several runs over each other, by date, as one HTML page that opens offline.",
        footer = {"%nExample:", "  jusante compare december/output january/output"})
final class CompareCommand extends Subcommand {
    @Parameters(
            paramLabel = "OUTPUT",
            arity = "2..*",
            description = "The output directories. Changes are against the first.")
    List<Path> directories = List.of();

    @Option(names = "--output", paramLabel = "FILE", description = "Where the page goes (default: ${DEFAULT-VALUE}).")
    Path page = Path.of("comparison.html");

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        PlotCommand.requireNoDirectory(page);
        Comparison comparison = Comparison.of(directories);
        comparison.write(page);
        comparison.tableLines().forEach(terminal.out()::println);
        terminal.out().println();
        comparison.notes().forEach(terminal.out()::println);
        terminal.out().println(page);
        return ExitCode.SUCCESS;
    }
}
