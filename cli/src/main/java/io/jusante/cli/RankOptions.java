package io.jusante.cli;

import static io.jusante.cli.Subcommand.within;

import io.jusante.cli.terminal.Terminal;
import io.jusante.comm.Communicator;
import io.jusante.comm.SingleProcess;
import io.jusante.comm.launch.DefaultThreads;
import io.jusante.comm.launch.Launch;
import io.jusante.comm.launch.LocalRanks;
import io.jusante.comm.launch.Mpjrun;
import io.jusante.comm.watch.Timeouts;
import io.jusante.run.StopRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a command that can run on several ranks, and the choice among the ways of starting them. */
final class RankOptions {
    private static final int MOST_LOCAL_RANKS = 1_024;
    private static final int LONGEST_WAIT = 86_400;

    /** The work of one rank. Only rank 0 should print; whatever is thrown reaches the others and the user. */
    interface Work {
        ExitCode run(Communicator communicator, int defaultThreads) throws IOException;
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--ranks",
            paramLabel = "N",
            description = "Run N processes on this machine, over MPJ Express. Not needed under srun or mpjrun.")
    @Nullable
    Integer ranks;

    @Option(
            names = "--startup-wait",
            paramLabel = "SECONDS",
            description = "How long to wait for all ranks to arrive (default: ${DEFAULT-VALUE}).")
    int startupWait = 25;

    @Option(
            names = "--silence-limit",
            paramLabel = "SECONDS",
            description = "Give up a rank that shows no sign of life for this long (default: ${DEFAULT-VALUE}).")
    int silenceLimit = 15;

    Timeouts timeouts() {
        return new Timeouts(
                Duration.ofSeconds(within(command, "--startup-wait", startupWait, 1, LONGEST_WAIT)),
                Duration.ofSeconds(within(command, "--silence-limit", silenceLimit, 1, LONGEST_WAIT)));
    }

    /** The shared directory is where ranks under srun or mpjrun keep their secret until they have met. */
    ExitCode run(Terminal terminal, StopRequest stop, Supplier<Path> sharedDirectory, Work work) throws IOException {
        Timeouts timeouts = timeouts();
        try {
            Optional<Launch> launch = launchByOthers(terminal, sharedDirectory);
            if (launch.isPresent()) {
                return new Rank(launch.get(), null, terminal, stop).run(timeouts, work);
            }
            int size = ranks == null ? 1 : within(command, "--ranks", ranks, 1, MOST_LOCAL_RANKS);
            if (size == 1) {
                return work.run(new SingleProcess(), DefaultThreads.perRank(terminal.environment(), 1, 1));
            }
            List<String> arguments =
                    command.root().commandLine().getParseResult().originalArgs();
            try (LocalRanks children = LocalRanks.start(size, Main.class, arguments)) {
                return new Rank(children.launch(), children, terminal, stop).run(timeouts, work);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CommandFailure(ExitCode.INTERNAL_FAILURE, "interrupted while waiting for the other ranks");
        }
    }

    private Optional<Launch> launchByOthers(Terminal terminal, Supplier<Path> sharedDirectory)
            throws IOException, InterruptedException {
        List<String> mpjrunArguments = Main.mpjrunArgumentsOf(command);
        if (mpjrunArguments.isEmpty() && Objects.equals(ranks, 1)) {
            return Optional.empty();
        }
        Optional<Launch> launch = mpjrunArguments.isEmpty()
                ? Launch.fromEnvironment(terminal.environment(), sharedDirectory)
                : Optional.of(Mpjrun.launch(mpjrunArguments, terminal.environment(), sharedDirectory));
        if (launch.isPresent() && ranks != null && ranks != launch.get().size()) {
            throw new CommandFailure(
                    ExitCode.IO_OR_USAGE,
                    "--ranks is %d, but this process was started as one of %d ranks. Leave --ranks out."
                            .formatted(ranks, launch.get().size()));
        }
        return launch;
    }
}
