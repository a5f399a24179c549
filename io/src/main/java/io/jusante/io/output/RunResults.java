package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.engine.parallel.Effort;
import io.jusante.io.bounds.Premises;
import io.jusante.io.config.Config;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.newave.ImportRecord;
import io.jusante.io.scenarios.InflowComparison;
import io.jusante.io.scenarios.ModelProvenance;
import io.jusante.policy.Policy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Writes what one run produces, other than its policy, its stochastic model and its report. */
public final class RunResults {
    private final OutputDirectory output;
    private final LoadedCase loaded;
    private final RunEnvironment environment;

    public RunResults(Path outputDirectory, LoadedCase loaded, RunEnvironment environment) {
        this.output = new OutputDirectory(outputDirectory);
        this.loaded = loaded;
        this.environment = environment;
    }

    /** Checks that the results have places of their own, and locks those. For rank 0, before the policy is opened. */
    public OutputClaim claim() throws IOException {
        Path policyDirectory = output.root().resolve(loaded.config().policy().path());
        SimulationDirectory simulation = simulationDirectory();
        StaleFiles stale = new StaleFiles(output, simulation);
        stale.requireApartFromTraining(policyDirectory);
        List<Path> directories = new ArrayList<>(List.of(output.training()));
        if (loaded.config().simulation().enabled()) {
            stale.requireOwnDirectory(policyDirectory);
            if (!stale.isInOutput(simulation)) {
                directories.add(simulation.root());
            }
        }
        return OutputClaim.of(directories);
    }

    /**
     * Removes what an earlier run wrote and this one will not stand by, and describes the case. For rank 0, once the
     * policy is open and before any training.
     */
    public void begin(Policy policy) throws IOException {
        Config config = loaded.config();
        SimulationDirectory simulation = simulationDirectory();
        StaleFiles stale = new StaleFiles(output, simulation);
        stale.discardSimulationsNotOf(policy);
        if (simulation.holdsSimulation()) {
            OutputFiles.delete(simulation.success());
        }
        if (config.simulation().enabled()) {
            OutputFiles.delete(simulation.metadata());
        }
        stale.discardDescriptions();
        if (config.trainingEnabled()
                || !TrainingMetadata.describes(OutputFiles.readJsonIfSound(output.trainingMetadata()), policy)) {
            stale.discardTraining();
        }
        describeCase();
    }

    /** For rank 0, when training has ended, been stopped or failed. */
    public void writeTraining(Policy policy, TrainingRun run) throws IOException {
        SimulationDirectory simulation = simulationDirectory();
        new StaleFiles(output, simulation).discardSimulationsNotOf(policy);
        if (simulation.holdsSimulation()
                && StoredResults.isComplete(OutputFiles.readJsonIfSound(simulation.metadata()))) {
            // This run does not simulate and has left the policy as it was, so the earlier simulation stands.
            OutputFiles.markSuccess(simulation.root());
        }
        Premises premises = Premises.of(loaded.study(), loaded.config(), policy).afterTraining(run.termination());
        TrainingTables.write(output, new Graph(loaded.study()), policy, premises);
        OutputFiles.writeJson(
                output.trainingMetadata(), TrainingMetadata.of(loaded, policy, run, premises, environment));
        if (run.termination().isComplete()) {
            OutputFiles.markSuccess(output.training());
        }
    }

    /** The effort is what the simulation has taken so far. */
    public SimulationOutput simulation(Policy policy, Supplier<Effort> effort) throws IOException {
        return new SimulationOutput(simulationDirectory(), loaded, environment, policy, effort);
    }

    private SimulationDirectory simulationDirectory() throws IOException {
        return output.simulation(loaded.config().simulation().outputPath());
    }

    /** A deck that is run is imported into the output directory, where its folder's name says nothing. */
    private String caseName() {
        Path directory = loaded.directory().toAbsolutePath().normalize();
        boolean inOutput = directory.startsWith(output.root().toAbsolutePath().normalize());
        return ImportRecord.in(directory)
                .map(ImportRecord::title)
                .filter(title -> inOutput && !title.isBlank())
                .orElse(Objects.toString(directory.getFileName(), "Study"));
    }

    private void describeCase() throws IOException {
        OutputFiles.writeJson(
                output.runFile(),
                OutputFiles.JSON
                        .createObjectNode()
                        .put("case", caseName())
                        .put("currency", loaded.reporting().currency().label())
                        .put("simulation_path", loaded.config().simulation().outputPath()));
        Dictionaries.write(output.dictionaries(), loaded.study(), loaded.reporting());
        OutputFiles.writeJson(output.provenance(), describe(loaded.stochastic().provenance()));
        Optional<InflowComparison> comparison = InflowComparison.of(loaded.stochastic());
        if (comparison.isPresent()) {
            OutputFiles.writeJson(output.inflowComparison(), comparison.get());
        }
        List<FixedDelivery> fixed = loaded.study().initial().fixedDeliveries();
        if (!fixed.isEmpty()) {
            FixedDeliveriesFile.write(output.fixedDeliveries(), fixed);
        }
        if (!loaded.fittedPlanes().isEmpty()) {
            FittedPlanesFile.write(output.fittedPlanes(), loaded.fittedPlanes());
        }
    }

    private static ObjectNode describe(ModelProvenance provenance) {
        ObjectNode node = OutputFiles.JSON
                .createObjectNode()
                .put("estimation_path", provenance.estimationPath())
                .put("seasonal_stats_source", provenance.seasonalStatsSource().word())
                .put("ar_coefficients_source", provenance.arCoefficientsSource().word())
                .put("correlation_source", provenance.correlationSource().word())
                .put("opening_tree_source", provenance.openingTreeSource().word())
                .put("n_hydros", provenance.hydroCount())
                .put("ar_method", provenance.arMethod())
                .put("ar_max_order", provenance.arMaxOrder());
        provenance.whiteNoiseFallbacks().forEach(node.putArray("white_noise_fallbacks")::add);
        return node;
    }
}
