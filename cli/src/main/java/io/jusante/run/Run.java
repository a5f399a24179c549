package io.jusante.run;

import io.jusante.comm.Communicator;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.solver.HighsLibrary;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.training.Termination;
import io.jusante.io.bounds.Premises;
import io.jusante.io.config.Config;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.MissedLimits;
import io.jusante.io.output.OutputClaim;
import io.jusante.io.output.OutputDirectory;
import io.jusante.io.output.RunEnvironment;
import io.jusante.io.output.RunResults;
import io.jusante.io.output.SimulationProgress;
import io.jusante.io.output.StoredBounds;
import io.jusante.io.output.StoredResults;
import io.jusante.io.policy.Notice;
import io.jusante.io.policy.RunPolicy;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.io.report.Report;
import io.jusante.io.scenarios.StochasticExport;
import io.jusante.policy.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One rank's part in a run: validate, train, simulate, report. Rank 0 alone writes, but for simulated scenarios. */
public final class Run {
    private final RunSettings settings;
    private final Communicator communicator;
    private final StopRequest stop;
    private final RunListener listener;

    /** The listener hears from rank 0 only. */
    public Run(RunSettings settings, Communicator communicator, StopRequest stop, RunListener listener) {
        this.settings = settings;
        this.communicator = communicator;
        this.stop = stop;
        this.listener = communicator.rank() == 0 ? listener : RunListener.SILENT;
    }

    /** Runs the case that the reader gives. A stop does not wait for the reader. */
    public Outcome execute(Supplier<CheckedCase> reader) throws IOException {
        communicator.onStopRequest(() -> stop.make("another rank"));
        stop.whenMade(_ -> communicator.requestStop());
        try (Warmup _ = new Warmup();
                StopFile _ = isFirstRank() ? new StopFile(settings.output(), stop) : null) {
            Optional<CheckedCase> checked = stop.race(reader);
            if (anyRank(stop.isMade())) {
                return Outcome.untouched(true);
            }
            CheckedCase.Valid valid = requireValid(checked.orElseThrow());
            Config config = valid.loaded().config();
            if (!config.trainingEnabled() && !config.simulation().enabled()) {
                listener.notice(Notice.note("Training and simulation are both off, so there is nothing to do."));
                return Outcome.untouched(false);
            }
            if (communicator.size() > 1) {
                communicator.requireSame("case", CaseFingerprint.whole(valid.loaded()));
                communicator.requireSame("version of HiGHS", HighsLibrary.version());
            }
            return work(valid);
        }
    }

    private CheckedCase.Valid requireValid(CheckedCase checked) {
        listener.checked(checked);
        CheckedCase.Valid valid = checked.valid();
        // No rank leaves before rank 0 has shown its findings.
        anyRank(valid == null);
        if (valid != null) {
            return valid;
        }
        String verdict = checked.directory() + " cannot be run: " + FindingsText.summary(checked.findings());
        String unseen = isFirstRank() ? "" : "\n" + String.join("\n", FindingsText.lines(checked.findings(), true));
        throw new RunFailure(RunFailure.Kind.INVALID_CASE, verdict + unseen);
    }

    private Outcome work(CheckedCase.Valid valid) throws IOException {
        LoadedCase loaded = valid.loaded();
        RunResults results = new RunResults(settings.output(), loaded, environment());
        if (isFirstRank()) {
            makeOutputDirectory();
            if (LockWait.isRestart()) {
                LockWait.untilFree(() -> requireFree(results, loaded), stop, listener);
            }
        }
        if (anyRank(stop.isMade())) {
            return Outcome.untouched(true);
        }
        try (OutputClaim _ = isFirstRank() ? results.claim() : null;
                RunPolicy policy = RunPolicy.open(
                        loaded, settings.output(), communicator, settings.allowConfigChange(), listener::notice);
                Crew crew = new Crew(
                        communicator,
                        settings.threads(),
                        loaded.config().training().retries(),
                        stop::isMade)) {
            if (isFirstRank()) {
                results.begin(policy.policy());
                Autopsy.discardEarlier(settings.output());
                exportModel(loaded);
            }
            try {
                return trainAndSimulate(valid, policy, crew, results);
            } catch (SolveFailure failure) {
                String diagnosis = isFirstRank() ? Autopsy.of(loaded.study(), failure, settings.output()) : "";
                throw new RunFailure(
                        RunFailure.Kind.UNSOLVED_LP,
                        communicator.allGatherText(diagnosis).getFirst());
            }
        }
    }

    private Outcome trainAndSimulate(CheckedCase.Valid valid, RunPolicy policy, Crew crew, RunResults results)
            throws IOException {
        Config config = valid.loaded().config();
        Premises premises = Premises.of(valid.loaded().study(), config, policy.policy());
        boolean stopped = false;
        if (config.trainingEnabled()) {
            Termination termination = new TrainingPhase(valid, policy, crew, results, listener, stop).run();
            premises = premises.afterTraining(termination);
            stopped = termination == Termination.GRACEFUL_SHUTDOWN;
        }
        if (config.simulation().enabled() && !stopped) {
            HeapKeeper heap = new HeapKeeper();
            SimulationProgress progress = (done, total) -> {
                listener.simulated(done, total);
                heap.collectIfGrown();
            };
            stopped = !results.simulate(policy.policy(), crew, progress);
        }
        if (isFirstRank()) {
            new StoredBounds(StoredResults.read(settings.output()))
                    .warnings()
                    .forEach(warning -> listener.notice(Notice.warn(warning)));
        }
        if (isFirstRank() && !stopped) {
            if (config.simulation().enabled()) {
                MissedLimits.of(StoredResults.read(settings.output()))
                        .warning()
                        .map(Notice::warn)
                        .ifPresent(listener::notice);
            }
            Report.write(settings.output());
        }
        return new Outcome(stopped, List.copyOf(policy.policy().history()), premises.holding(), policy.directory());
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
                listener.notice(Notice.warn(
                        "cannot export the stochastic model to " + directory + ": " + failure.getMessage()));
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

    private boolean isFirstRank() {
        return communicator.rank() == 0;
    }

    private boolean anyRank(boolean mine) {
        return Arrays.stream(communicator.allGather(new byte[mine ? 1 : 0])).anyMatch(vote -> vote.length > 0);
    }
}
