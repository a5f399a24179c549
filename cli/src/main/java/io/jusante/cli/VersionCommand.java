package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.engine.solver.HighsLibrary;
import io.jusante.policy.Version;
import picocli.CommandLine.Command;

@Command(
        name = "version",
        description = "Print the version of Jusante and of what it runs on.",
        footer = {"%nExample:", "  jusante version"})
final class VersionCommand extends Subcommand {
    @Override
    ExitCode run(Terminal terminal) {

        terminal.out().println("jusante " + Version.current());
        String solver = terminal.isSet("JUSANTE_HIGHS") ? HighsLibrary.version() : HighsLibrary.BUNDLED_VERSION;
        terminal.out().println("solver:   HiGHS " + solver);
        terminal.out().println("ranks:    MPJ Express, where installed");
        terminal.out().println("java:     " + Runtime.version() + ", " + System.getProperty("java.vendor"));
        terminal.out().println("platform: " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return ExitCode.SUCCESS;
    }
}
