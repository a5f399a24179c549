package io.jusante.io.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.config.Currency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run left in an output directory. One that Cobre wrote is read too. */
public final class StoredResults {
    static final String SELECTION = "selection";
    static final String ENUMERATED = "enumerated";

    private final OutputDirectory output;
    private final SimulationDirectory simulationDirectory;
    private final JsonNode training;
    private final JsonNode simulation;
    private final @Nullable Convergence convergence;

    private StoredResults(OutputDirectory output) throws IOException {
        this.output = output;
        simulationDirectory = output.latestSimulation();
        training = OutputFiles.readJson(output.trainingMetadata());
        simulation = OutputFiles.readJson(simulationDirectory.metadata());
        convergence = Convergence.read(output).orElse(null);
    }

    public static StoredResults read(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            throw new NoSuchFileException(directory.toString(), null, "no such output directory");
        }
        StoredResults results = new StoredResults(new OutputDirectory(directory));
        if (results.training.isMissingNode() && results.simulation.isMissingNode()) {
            throw new IOException(
                    directory + " holds no results: training/metadata.json is missing. " + advice(directory));
        }
        return results;
    }

    public OutputDirectory output() {
        return output;
    }

    public String caseName() {
        return OutputFiles.readJsonIfSound(output.runFile()).path("case").asText("Study");
    }

    public Currency currency() {
        return new Currency(
                OutputFiles.readJsonIfSound(output.runFile()).path("currency").asText(Currency.DEFAULT.label()));
    }

    /** Empty unless the inflow model was fitted to a history. */
    public Optional<JsonNode> inflowComparison() {
        return Optional.of(OutputFiles.readJsonIfSound(output.inflowComparison()))
                .filter(comparison -> comparison.has("hydros"));
    }

    public Optional<Convergence> convergence() {
        return Optional.ofNullable(convergence);
    }

    public Optional<StoredSimulation> scenarios() throws IOException {
        return StoredSimulation.read(simulationDirectory);
    }

    /** The two metadata files as one JSON document. */
    public String toJson() throws IOException {
        boolean complete =
                Stream.of(training, simulation).allMatch(phase -> phase.isMissingNode() || isComplete(phase));
        ObjectNode document = OutputFiles.JSON
                .createObjectNode()
                .put(
                        "output_directory",
                        output.root().toAbsolutePath().normalize().toString())
                .put("status", complete ? PhaseMetadata.COMPLETE : PhaseMetadata.PARTIAL);
        document.set("training", training.isMissingNode() ? null : training);
        document.set("simulation", simulation.isMissingNode() ? null : simulation);
        return OutputFiles.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(document);
    }

    static boolean isComplete(JsonNode phase) {
        return phase.path("status").asText().equals(PhaseMetadata.COMPLETE);
    }

    static boolean isEnumerated(JsonNode simulation) {
        return simulation.path(SELECTION).asText().equals(ENUMERATED);
    }

    JsonNode training() {
        return training;
    }

    /** Whether a scenario's cost includes what follows the study. */
    public boolean simulatesBoundary() {
        return hasBoundary(simulation);
    }

    static boolean hasBoundary(JsonNode simulation) {
        return simulation.path("boundary_cuts").asInt() > 0;
    }

    JsonNode simulation() {
        return simulation;
    }

    private static String advice(Path directory) {
        return Files.exists(directory.resolve("config.json"))
                ? "It looks like a case; its results are in " + directory.resolve("output") + " by default."
                : "If its run is still going, wait; if it was killed, finish it with 'jusante run --mode resume'.";
    }
}
