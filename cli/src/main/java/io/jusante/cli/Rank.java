package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.comm.RankFailure;
import io.jusante.comm.launch.Cluster;
import io.jusante.comm.launch.DefaultThreads;
import io.jusante.comm.launch.Launch;
import io.jusante.comm.launch.LocalRanks;
import io.jusante.comm.launch.MpjrunScript;
import io.jusante.comm.net.SecretFile;
import io.jusante.comm.watch.Timeouts;
import io.jusante.policy.Version;
import io.jusante.run.StopRequest;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The life of one rank among several: it joins, works, reports a failure once, and exits as the others do. */
final class Rank implements Cluster.Owner {
    /** After a stop, ranks that are a little late are still waited for, so that all can stop together. */
    private static final long LATECOMERS_SECONDS = 4;

    private final Launch launch;
    private final @Nullable LocalRanks children;
    private final Terminal terminal;
    private final StopRequest stop;
    private final CompletableFuture<Boolean> doneWaiting = new CompletableFuture<>();
    private final AtomicBoolean reported = new AtomicBoolean();

    Rank(Launch launch, @Nullable LocalRanks children, Terminal terminal, StopRequest stop) {
        this.launch = launch;
        this.children = children;
        this.terminal = terminal;
        this.stop = stop;
    }

    ExitCode run(Timeouts timeouts, RankOptions.Work work) throws IOException, InterruptedException {
        MpjrunScript.onStopRequest(() -> stop.make("a signal to mpjrun"));
        stop.whenMade(_ -> {
            var _ = doneWaiting.completeOnTimeout(true, LATECOMERS_SECONDS, TimeUnit.SECONDS);
        });
        if (launch.rank() == 0 && launch.size() > 1 && launch.secret().file().isEmpty()) {
            terminal.warning("the ranks have no secret, so whoever reaches their ports can pose as one. Set "
                    + SecretFile.VARIABLE + " to a file of random text that only you can read.");
        }
        try (Cluster cluster = Cluster.gather(launch, timeouts, this)) {
            int exitCode;
            try {
                exitCode = workAndLeave(cluster, work);
            } catch (RankFailure failure) {
                if (launch.rank() == 0 || failure.rank() == 0 || !launch.sharesTerminal()) {
                    report(failure);
                }
                exitCode = failure.exitCode();
            }
            // In mpjrun's multicore mode, the first rank to exit takes the others with it.
            terminal.flush();
            cluster.end(exitCode);
            return ExitCode.of(exitCode);
        }
    }

    private int workAndLeave(Cluster cluster, RankOptions.Work work) {
        ExitCode outcome;
        String cause = "";
        try {
            cluster.connect();
            int ranksOnNode = cluster.topology().ranksOnNode();
            int ranksInTask = launch.bySrun() ? 1 : ranksOnNode;
            outcome = work.run(cluster, DefaultThreads.perRank(terminal.environment(), ranksOnNode, ranksInTask));
            if (outcome != ExitCode.SUCCESS && outcome != ExitCode.STOPPED) {
                cause = "it ended with exit code " + outcome.value();
            }
        } catch (IOException | RuntimeException | Error failure) {
            CommandFailure explained = Failures.explain(failure);
            outcome = explained.exitCode();
            cause = String.valueOf(explained.getMessage());
            if (launch.rank() == 0) {
                report(failure);
            }
        }
        return cluster.leave(outcome.value(), cause);
    }

    @Override
    public String version() {
        return Version.current();
    }

    @Override
    public void checkArrivals() {
        if (doneWaiting.isDone()) {
            throw RankFailure.stopped(launch.rank());
        }
        // Ctrl-C kills a child that has yet to set up its signals, which is no failure.
        if (children != null && !stop.isMade()) {
            children.requireAlive();
        }
    }

    @Override
    public void abandon(RankFailure failure) {
        report(failure);
        terminal.flush();
        if (children != null) {
            children.close();
        }
        MpjrunScript.reportExit(failure.exitCode());
        Runtime.getRuntime().halt(failure.exitCode());
    }

    private void report(Throwable failure) {
        if (!reported.getAndSet(true)) {
            Failures.report(failure, terminal);
        }
    }
}
