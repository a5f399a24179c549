package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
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

    final ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    final int within(String option, int value, int least, int most) {
        return within(spec, option, value, least, most);
    }

    /** Gives back an option's value, if it lies in its range. */
    static int within(CommandSpec command, String option, int value, int least, int most) {
        if (value < least || value > most) {
            String limit = value < least ? "at least " + least : "at most " + most;
            throw new ParameterException(command.commandLine(), option + " is " + value + ", but must be " + limit);
        }
        return value;
    }
}
