package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a starter study.",
        footer = {"%nExample:", "  jusante init my-study --template constraints-and-filling"})
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "0..1", description = "Where to write it.")
    @Nullable
    Path directory;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "The study to start from (default: ${DEFAULT-VALUE}).")
    String template = "first-cascade";

    @Option(names = "--list", description = "List the templates.")
    boolean list;

    @Option(names = "--force", description = "Write into a directory that is not empty.")
    boolean force;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        try (Templates templates = new Templates()) {
            if (list) {
                for (String name : templates.names()) {
                    terminal.out().printf("%-25s %s%n", name, templates.title(name));
                }
            } else if (directory == null) {
                throw misuse("name the directory to write the study to");
            } else if (templates.names().contains(template)) {
                NewStudy study = NewStudy.in(directory, force);
                study.announce(templates.copy(template, directory), terminal);
            } else {
                throw misuse(
                        "no template is named '" + template + "'; there are " + String.join(", ", templates.names()));
            }
        }
        return ExitCode.SUCCESS;
    }
}
