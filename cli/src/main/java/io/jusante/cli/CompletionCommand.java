package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"%nExample:", "  source <(jusante completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    ExitCode run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("jusante", Main.parser(terminal)));
        return ExitCode.SUCCESS;
    }
}
