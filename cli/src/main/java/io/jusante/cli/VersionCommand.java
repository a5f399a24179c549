package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import java.util.Objects;
import picocli.CommandLine.Command;

@Command(
        name = "version",
        description = "Print the version of Jusante and of what it runs on.",
        footer = {"%nExample:", "  jusante version"})
final class VersionCommand extends Subcommand {
    @Override
    ExitCode run(Terminal terminal) {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.out().println("jusante " + Objects.requireNonNullElse(version, "(not packaged)"));
        terminal.out().println("java:     " + Runtime.version() + ", " + System.getProperty("java.vendor"));
        terminal.out().println("platform: " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return ExitCode.SUCCESS;
    }
}
