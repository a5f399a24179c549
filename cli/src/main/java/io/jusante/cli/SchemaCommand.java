package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.schema.Schemas;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "schema",
        description = "Work with the JSON Schemas of a case's files.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = SchemaCommand.Export.class,
        footer = {"%nExample:", SchemaCommand.EXAMPLE})
final class SchemaCommand {
    static final String EXAMPLE = "  jusante schema export --output-dir schemas";

    @Command(
            name = "export",
            description = "Write a JSON Schema for each JSON file of a case, for editors to complete and check it.",
            footer = {"%nExample:", EXAMPLE})
    static final class Export extends Subcommand {
        @Option(
                names = "--output-dir",
                paramLabel = "DIR",
                description = "Where to write classic/ and current/, one for each case format (default: here).")
        Path directory = Path.of(".");

        @Override
        ExitCode run(Terminal terminal) throws IOException {
            Schemas.export(directory).forEach(terminal.out()::println);
            return ExitCode.SUCCESS;
        }
    }
}
