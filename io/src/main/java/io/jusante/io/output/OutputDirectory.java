package io.jusante.io.output;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where things are in an output directory. */
public record OutputDirectory(Path root) {
    private static final String DEFAULT_SIMULATION = "simulation";

    public Path report() {
        return root.resolve("report.html");
    }

    public Path stochasticExport() {
        return root.resolve("stochastic");
    }

    Path training() {
        return root.resolve("training");
    }

    Path trainingMetadata() {
        return training().resolve(OutputFiles.METADATA);
    }

    Path convergence() {
        return training().resolve("convergence.parquet");
    }

    Path upperBounds() {
        return training().resolve("upper_bounds.parquet");
    }

    Path cutSelection() {
        return training().resolve("cut_selection/iterations.parquet");
    }

    Path provenance() {
        return training().resolve("model_provenance.json");
    }

    Path inflowComparison() {
        return training().resolve("inflow_comparison.json");
    }

    Path dictionaries() {
        return training().resolve("dictionaries");
    }

    /** Names the case and its currency, and says where the simulation went. */
    Path runFile() {
        return training().resolve("run.json");
    }

    Path fittedPlanes() {
        return root.resolve("hydro_models/fpha_hyperplanes.parquet");
    }

    Path fixedDeliveries() {
        return root.resolve("anticipated/fixed_deliveries.parquet");
    }

    SimulationDirectory simulation(@Nullable String outputPath) throws IOException {
        try {
            return new SimulationDirectory(root.resolve(outputPath == null ? DEFAULT_SIMULATION : outputPath));
        } catch (InvalidPathException invalid) {
            throw new IOException("simulation.output_path is not a valid path: " + invalid.getReason(), invalid);
        }
    }

    /** Where the latest run put its simulation. */
    SimulationDirectory latestSimulation() throws IOException {
        return simulation(
                OutputFiles.readJsonIfSound(runFile()).path("simulation_path").textValue());
    }
}
