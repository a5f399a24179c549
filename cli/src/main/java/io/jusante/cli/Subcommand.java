package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command of {@link Main}. Whatever it throws is put into words by {@link Failures}. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    abstract ExitCode run(Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(Main.terminalOf(spec)).value();
    }
}
