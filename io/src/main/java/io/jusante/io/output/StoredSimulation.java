package io.jusante.io.output;

import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Weights;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The scenarios that a directory holds, which may be fewer than were planned.
 *
 * @param digests in the order of the scenarios; never empty
 * @param weights in the same order; not all 0
 */
public record StoredSimulation(DigestLayout layout, int planned, List<Path> digests, Weights weights) {
    static Optional<StoredSimulation> read(SimulationDirectory directory) throws IOException {
        Optional<Manifest> manifest = Manifest.read(directory);
        if (manifest.isEmpty()) {
            return Optional.empty();
        }
        return of(
                directory,
                manifest.get(),
                directory.digestedScenarios(
                        manifest.get().scenarios(), manifest.get().layout()));
    }

    static Optional<StoredSimulation> of(SimulationDirectory directory, Manifest manifest, BitSet present) {
        List<Path> digests = present.stream().mapToObj(directory::digest).toList();
        Weights weights = manifest.weights(present);
        return weights.total() > 0
                ? Optional.of(new StoredSimulation(manifest.layout(), manifest.scenarios(), digests, weights))
                : Optional.empty();
    }

    /** The discounted cost of each scenario over all its stages, which is what the bounds of training are of. */
    public double[] horizonCosts() throws IOException {
        return costs(DigestFile.Header::horizonCost);
    }

    /** The same up to the last reported stage. Their weighted mean is the expected cost. */
    public double[] reportedCosts() throws IOException {
        return costs(DigestFile.Header::reportedCost);
    }

    private double[] costs(ToDoubleFunction<DigestFile.Header> cost) throws IOException {
        double[] costs = new double[digests.size()];
        for (int scenario = 0; scenario < costs.length; scenario++) {
            costs[scenario] = cost.applyAsDouble(layout.file().readHeader(digests.get(scenario)));
        }
        return costs;
    }
}
