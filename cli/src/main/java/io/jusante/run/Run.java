package io.jusante.run;

import io.jusante.comm.Communicator;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.solver.HighsLibrary;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.training.Termination;
import io.jusante.io.bounds.Premises;
import io.jusante.io.config.Config;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.PolicyMode;
import io.jusante.io.output.MissedLimits;
import io.jusante.io.output.OutputClaim;
import io.jusante.io.output.OutputDirectory;
import io.jusante.io.output.RunEnvironment;
import io.jusante.io.output.RunResults;
import io.jusante.io.output.StoredBounds;
import io.jusante.io.output.StoredResults;
import io.jusante.io.policy.Notice;
import io.jusante.io.policy.RunPolicy;
import io.jusante.io.report.Report;
import io.jusante.io.scenarios.StochasticExport;
import io.jusante.policy.Policy;
import io.jusante.policy.Version;
import io.jusante.policy.directory.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One rank's part in a run: validate, train, simulate, report. Rank 0 alone writes, but for simulated scenarios. */
public final class Run {
    private final RunSettings settings;
    private final Communicator communicator;
    private final Ranks ranks;
    private final StopRequest stop;
    private final RunListener listener;

    /** The listener hears from rank 0 only. */
    public Run(RunSettings settings, Communicator communicator, StopRequest stop, RunListener listener) {
        this.settings = settings;
        this.communicator = communicator;
        this.ranks = new Ranks(communicator);
        this.stop = stop;
        this.listener = ranks.isFirst() ? listener : RunListener.SILENT;
    }

    /** Runs the case that the reader gives. A stop does not wait for the reader. */
    public Outcome execute(Supplier<CheckedCase> reader) throws IOException {
        communicator.onStopRequest(() -> stop.make("another rank"));
        stop.whenMade(_ -> communicator.requestStop());
        try (Warmup _ = new Warmup();
                StopFile _ = ranks.isFirst() ? new StopFile(settings.output(), stop) : null) {
            Optional<CheckedCase> checked = stop.race(reader);
            if (ranks.any(stop.isMade())) {
                return Outcome.untouched(true);
            }
            CheckedCase.Valid valid = requireValid(checked.orElseThrow());
            Config config = valid.loaded().config();
            if (!config.trainingEnabled() && !config.simulation().enabled()) {
                listener.notice(Notice.note("Training and simulation are both off, so there is nothing to do."));
                return Outcome.untouched(false);
            }
            ranks.requireSame(valid.loaded());
            return runInOutput(valid);
        }
    }

    private CheckedCase.Valid requireValid(CheckedCase checked) {
        listener.checked(checked);
        CheckedCase.Valid valid = checked.valid();
        // No rank leaves before rank 0 has shown its findings.
        ranks.any(valid == null);
        if (valid != null) {
            return valid;
        }
        String verdict = checked.directory() + " cannot be run: " + FindingsText.summary(checked.findings());
        String unseen = ranks.isFirst() ? "" : "\n" + String.join("\n", FindingsText.lines(checked.findings(), true));
        throw new RunFailure(RunFailure.Kind.INVALID_CASE, verdict + unseen);
    }

    private Outcome runInOutput(CheckedCase.Valid valid) throws IOException {
        LoadedCase loaded = valid.loaded();
        RunResults results = new RunResults(settings.output(), loaded, environment());
        if (ranks.isFirst()) {
            makeOutputDirectory();
            LockWait.afterRestart(() -> requireFree(results, loaded), stop, listener);
        }
        if (ranks.any(stop.isMade())) {
            return Outcome.untouched(true);
        }
        try (OutputClaim _ = ranks.isFirst() ? results.claim() : null;
                RunPolicy stored =
                        new RunPolicy(loaded, settings.output(), ranks.poolSharing(), Disk.PLAIN, listener::notice)) {
            open(stored, loaded.config());
            if (ranks.isFirst()) {
                beginResults(loaded, stored.policy(), results);
            }
            Outcome outcome = trainAndSimulate(valid, stored, results);
            if (ranks.isFirst()) {
                report(loaded.config(), outcome);
            }
            return outcome;
        }
    }

    private void open(RunPolicy stored, Config config) {
        String mode = ranks.broadcast(() -> stored.lock().name());
        stored.load(PolicyMode.valueOf(mode), settings.allowConfigChange());
        // Also a barrier: nothing changes on the disk while a rank may be reading.
        ranks.requireSame(stored.policy());
        if (ranks.isFirst() && config.trainingEnabled()) {
            stored.enableSaving();
        }
    }

    /** A run that is refused leaves earlier results alone, so the check comes first. */
    private void beginResults(LoadedCase loaded, Policy policy, RunResults results) throws IOException {
        if (!loaded.config().trainingEnabled()) {
            SimulationPhase.requireFit(loaded, policy);
        }
        results.begin(policy);
        FailureDiagnosis.discardEarlier(settings.output());
        exportModel(loaded);
    }

    private Outcome trainAndSimulate(CheckedCase.Valid valid, RunPolicy stored, RunResults results) throws IOException {
        LoadedCase loaded = valid.loaded();
        Config config = loaded.config();
        Premises premises = Premises.of(loaded.study(), config, stored.policy());
        boolean stopped = false;
        try (WorkerPool workers = new WorkerPool(
                communicator, settings.threads(), config.training().retries(), stop::isMade)) {
            if (config.trainingEnabled()) {
                Termination termination = new TrainingPhase(valid, stored, workers, results, listener, stop).run();
                premises = premises.afterTraining(termination);
                stopped = termination == Termination.GRACEFUL_SHUTDOWN;
            }
            if (config.simulation().enabled() && !stopped) {
                stopped = !new SimulationPhase(loaded, stored.policy(), workers, results, listener).run();
            }
        } catch (SolveFailure failure) {
            String diagnosis =
                    ranks.broadcast(() -> FailureDiagnosis.write(loaded.study(), failure, settings.output()));
            throw new RunFailure(RunFailure.Kind.UNSOLVED_LP, diagnosis);
        }
        return new Outcome(stopped, List.copyOf(stored.policy().history()), premises.holding(), stored.directory());
    }

    private void report(Config config, Outcome outcome) throws IOException {
        StoredResults written = StoredResults.read(settings.output());
        new StoredBounds(written).warnings().forEach(this::warn);
        if (outcome.stopped()) {
            return;
        }
        if (config.simulation().enabled()) {
            MissedLimits.of(written).warning().ifPresent(this::warn);
        }
        Report.write(settings.output());
    }

    private void requireFree(RunResults results, LoadedCase loaded) throws IOException {
        try (OutputClaim _ = results.claim()) {
            RunPolicy.requireFree(loaded, settings.output());
        }
    }

    private void makeOutputDirectory() throws IOException {
        Path output = settings.output();
        try {
            Files.createDirectories(output);
        } catch (IOException failure) {
            throw new IOException(
                    "cannot make the output directory " + output + "; choose another with --output", failure);
        }
    }

    /** The export is a by-product, and not worth a run. */
    private void exportModel(LoadedCase loaded) {
        if (loaded.config().exports().stochastic()) {
            Path directory = new OutputDirectory(settings.output()).stochasticExport();
            try {
                StochasticExport.write(loaded.stochastic(), directory);
            } catch (IOException | UncheckedIOException failure) {
                warn("cannot export the stochastic model to " + directory + ": " + failure.getMessage());
            }
        }
    }

    private RunEnvironment environment() {
        return new RunEnvironment(
                Version.current(),
                HighsLibrary.version(),
                communicator.size(),
                communicator.topology(),
                settings.threads());
    }

    private void warn(String text) {
        listener.notice(Notice.warn(text));
    }
}
