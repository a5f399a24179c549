package io.jusante.api;

import io.jusante.io.findings.Finding;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.input.LoadResult;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.StoredResults;
import io.jusante.io.output.StoredSimulation;
import io.jusante.io.output.digest.Weights;
import io.jusante.run.CheckedCase;
import io.jusante.run.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A valid case, held in memory. It is immutable: later changes to its files do not reach it. */
public final class Study {
    private final LoadedCase loaded;
    private final List<String> warnings;

    private Study(LoadedCase loaded, List<Finding> warnings) {
        this.loaded = loaded;
        this.warnings = warnings.stream()
                .map(warning -> String.join("\n", FindingsText.lines(warning)))
                .toList();
    }

    /**
     * Reads and validates a case directory.
     *
     * @throws JusanteException if the case is invalid; the message lists every finding
     * @throws IOException if there is no such directory
     */
    public static Study load(Path directory) throws IOException {
        return load(directory, StudyOptions.none());
    }

    /** As {@link #load(Path)}, with changes to how the case is read. */
    public static Study load(Path directory, StudyOptions options) throws IOException {
        LoadResult result = Translation.of(() -> CheckedCase.load(directory, options.toLoadOptions()));
        LoadedCase loaded = result.loaded();
        if (loaded == null) {
            throw Translation.invalid(directory, result.findings());
        }
        return new Study(loaded, result.findings());
    }

    /** What looks wrong in the case but does not keep it from running, in the words of {@code jusante validate}. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Trains a policy as the case's {@code policy.mode} says, with checkpoints, and writes the training outputs. It
     * does not simulate. A cancelled training has saved its last complete iteration, from which it can be resumed.
     *
     * @throws JusanteException if a stage LP has no optimum, the stored policy does not fit, or memory is too small
     * @throws IOException if the output directory cannot be written or is in use by another run
     */
    public TrainingResult train(RunOptions options) throws IOException {
        Outcome outcome = options.run(loaded.trainingOnly());
        return new TrainingResult(
                outcome.stopped(),
                outcome.history().stream()
                        .map(iteration -> new Iteration(iteration, outcome.bounds()))
                        .toList(),
                options.output().resolve(loaded.config().policy().path()).normalize());
    }

    /**
     * Simulates the policy that is stored in the output directory, over the scenarios that the case asks for, and writes
     * the tables and the report. After a cancellation, a second call goes on from the scenarios written.
     *
     * @throws JusanteException if there is no policy that fits, or a stage LP has no optimum
     * @throws IOException if the output directory cannot be written or is in use by another run
     */
    public SimulationResult simulate(RunOptions options) throws IOException {
        if (options.run(loaded.simulationOnly()).stopped()) {
            return new SimulationResult(true, List.of(), Weights.ofSample(0));
        }
        StoredSimulation stored =
                StoredResults.read(options.output()).scenarios().orElseThrow();
        return new SimulationResult(
                false, Arrays.stream(stored.reportedCosts()).boxed().toList(), stored.weights());
    }
}
