package io.jusante.cli.progress;

import io.jusante.cli.terminal.Channel;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Study;
import io.jusante.io.bounds.Figure;
import io.jusante.io.config.Currency;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.OutputDirectory;
import io.jusante.io.output.RunSummary;
import io.jusante.io.policy.Notice;
import io.jusante.policy.IterationRecord;
import io.jusante.run.CheckedCase;
import io.jusante.run.Outcome;
import io.jusante.run.RunListener;
import io.jusante.run.RunSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that {@code run} says, short of the error that ends it. */
public final class RunDisplay implements RunListener, AutoCloseable {
    private static final int SIMULATION_LOG_LINES = 10;

    private final Channel channel;
    private final boolean quiet;
    private final RunSettings settings;
    private final int ranks;
    private final @Nullable LiveBar bar;
    private @Nullable TrainingProgress training;
    private @Nullable SimulationStart simulation;
    private long loggedTenths;
    private volatile boolean closed;

    private record SimulationStart(long nanos, int done) {}

    /** A quiet display shows nothing but warnings and errors. */
    public RunDisplay(Channel channel, boolean quiet, RunSettings settings, int ranks) {
        this.channel = channel;
        this.quiet = quiet;
        this.settings = settings;
        this.ranks = ranks;
        bar = channel.isScreen() && !quiet ? new LiveBar(channel) : null;
        show(new Progress(0, "reading the case", null));
    }

    @Override
    public void checked(CheckedCase checked) {
        FindingsText.lines(checked.findings(), true).forEach(channel::printLabelled);
        CheckedCase.Valid valid = checked.valid();
        if (valid != null) {
            Study study = valid.loaded().study();
            Currency currency = valid.loaded().reporting().currency();
            int nodes = study.nodes().size();
            say("%s: %s, %s, %s, %s; %s%s%s"
                    .formatted(
                            checked.directory(),
                            Wording.counted(study.stageCount(), "stage")
                                    + (nodes == 0 ? "" : ", " + Wording.counted(nodes, "node")),
                            Wording.counted(study.system().hydros().size(), "hydro"),
                            Wording.counted(study.system().all(Thermal.class).size(), "thermal"),
                            Wording.counted(valid.estimate().stateDimension(), "state"),
                            ranks > 1 ? ranks + " ranks of " : "",
                            Wording.counted(settings.threads(), "thread"),
                            currency.equals(Currency.DEFAULT) ? "" : "; costs in " + currency.label()));
            show(new Progress(0, "opening the policy", null));
        }
    }

    @Override
    public void notice(Notice notice) {
        if (notice.warning()) {
            channel.printLabelled("warning: " + notice.text());
        } else {
            say(notice.text());
        }
    }

    @Override
    public void trainingStarted(LoadedCase loaded, List<IterationRecord> earlier, Set<Figure> bounds) {
        training = new TrainingProgress(loaded.config().training().stopping(), bounds);
        earlier.forEach(training::add);
        show(training.progress());
    }

    @Override
    public void iterationFinished(IterationRecord iteration) {
        TrainingProgress progress = Objects.requireNonNull(training);
        progress.add(iteration);
        if (bar != null) {
            bar.show(progress.progress());
        } else if (!quiet) {
            channel.println(progress.logLine());
        }
    }

    @Override
    public synchronized void simulated(int done, int total) {
        if (simulation == null) {
            simulation = new SimulationStart(System.nanoTime(), done);
        }
        String text = "simulated " + Wording.count(done) + " of " + Wording.counted(total, "scenario");
        long tenths = (long) SIMULATION_LOG_LINES * done / total;
        if (bar != null) {
            Duration spent = Duration.ofNanos(System.nanoTime() - simulation.nanos());
            int made = done - simulation.done();
            bar.show(new Progress(
                    (double) done / total,
                    text,
                    made > 0 ? spent.dividedBy(made).multipliedBy(total - done) : null));
        } else if (tenths > loggedTenths) {
            loggedTenths = tenths;
            say(text);
        }
    }

    public void stopping(String cause) {
        // Ranks also ask each other to stop after a failure, when there is nothing left to stop.
        if (!closed) {
            say("Stopping, as asked by " + cause + ".");
        }
    }

    public void finished(Outcome outcome) throws IOException {
        close();
        if (quiet) {
            return;
        }
        if (outcome.policyDirectory() != null) {
            channel.println();
            RunSummary.read(settings.output()).lines().forEach(channel::println);
            showPath("Policy", outcome.policyDirectory());
            if (!outcome.stopped()) {
                showPath("Report", new OutputDirectory(settings.output()).report());
            }
        } else if (outcome.stopped()) {
            channel.println("Stopped before training began; nothing has changed.");
        }
    }

    @Override
    public void close() {
        closed = true;
        if (bar != null) {
            bar.close();
        }
    }

    private void show(Progress progress) {
        if (bar != null) {
            bar.show(progress);
        }
    }

    private void say(String line) {
        if (!quiet) {
            channel.println(line);
        }
    }

    private void showPath(String label, Path path) {
        channel.println(new RunSummary.Fact(label, path.toString()).line());
    }
}
