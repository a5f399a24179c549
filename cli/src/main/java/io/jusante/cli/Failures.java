package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.comm.RankFailure;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.solver.SolverException;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.Reasons;
import io.jusante.run.RunFailure;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one place where a failure becomes a message and an exit code. */
final class Failures {
    private static final String DEBUG_VARIABLE = "JUSANTE_DEBUG";

    private Failures() {}

    static ExitCode report(Throwable failure, Terminal terminal) {
        CommandFailure explained = explain(failure);
        if (explained.exitCode() == ExitCode.STOPPED) {
            terminal.err().println(messageOf(explained));
        } else {
            terminal.error(messageOf(explained));
        }
        if (terminal.isSet(DEBUG_VARIABLE)) {
            failure.printStackTrace(terminal.err());
        }
        return explained.exitCode();
    }

    /** Looks through wrappers, such as those of thread pools, for a cause that users can act on. */
    static CommandFailure explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            CommandFailure known = recognise(cause);
            if (known != null) {
                return known;
            }
        }
        return new CommandFailure(
                ExitCode.INTERNAL_FAILURE,
                "internal failure: %s%nThis is a fault in Jusante. Run again with %s=1 to see where it happened."
                        .formatted(failure, DEBUG_VARIABLE));
    }

    private static @Nullable CommandFailure recognise(Throwable failure) {
        return switch (failure) {
            case CommandFailure explained -> explained;
            case RankFailure rank -> new CommandFailure(ExitCode.of(rank.exitCode()), rank.getMessage());
            case RunFailure run -> new CommandFailure(exitCodeOf(run), messageOf(run));
            case PolicyException _, WholeTree.Refusal _ ->
                new CommandFailure(ExitCode.INVALID_INPUT, messageOf(failure));
            case SolverException _ -> new CommandFailure(ExitCode.SOLVER_FAILURE, messageOf(failure));
            case OutOfMemoryError _ -> new CommandFailure(ExitCode.INTERNAL_FAILURE, outOfMemory(failure));
            case UnsatisfiedLinkError _ -> new CommandFailure(ExitCode.IO_OR_USAGE, unloadable(failure));
            case IOException file -> new CommandFailure(ExitCode.IO_OR_USAGE, Reasons.of(file));
            default -> null;
        };
    }

    private static ExitCode exitCodeOf(RunFailure failure) {
        return switch (failure.kind()) {
            case INVALID_CASE -> ExitCode.INVALID_INPUT;
            case UNSOLVED_LP -> ExitCode.SOLVER_FAILURE;
        };
    }

    private static String unloadable(Throwable failure) {
        return "cannot load a native library (%s). Set TMPDIR to a directory that has room and is not mounted noexec"
                .formatted(messageOf(failure).lines().findFirst().orElse(""));
    }

    private static String outOfMemory(Throwable failure) {
        return ("out of memory (%s), with a heap of at most %d MiB. 'jusante validate' shows what a case needs;"
                        + " JUSANTE_JAVA_OPTS=-Xmx16g, for one, sets a larger heap.")
                .formatted(messageOf(failure), Runtime.getRuntime().maxMemory() >> 20);
    }

    private static String messageOf(Throwable failure) {
        return Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
    }
}
