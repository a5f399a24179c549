package io.jusante.cli;

import picocli.CommandLine.Command;

@Command(
        name = "import",
        description = "Turn another program's study into a case.",
        synopsisSubcommandLabel = "FORMAT",
        subcommands = ImportNewaveCommand.class,
        footer = {"%nExample:", "  jusante import newave NW202601.zip january"})
final class ImportCommand {}
