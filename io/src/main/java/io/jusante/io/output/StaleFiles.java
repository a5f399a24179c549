package io.jusante.io.output;

import io.jusante.io.scenarios.StochasticExport;
import io.jusante.policy.Policy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Removes the files of earlier runs, each by its name, so that nothing else in the directory is touched. */
final class StaleFiles {
    private final OutputDirectory output;
    private final SimulationDirectory simulation;

    /** @param simulation where this run's simulation goes */
    StaleFiles(OutputDirectory output, SimulationDirectory simulation) {
        this.output = output;
        this.simulation = simulation;
    }

    /** The simulation's metadata must not overwrite that of the training, of the policy or of anything else. */
    void requireOwnDirectory(Path policyDirectory) throws IOException {
        Path chosen = canonical(simulation.root());
        if (canonical(output.root()).startsWith(chosen)
                || chosen.startsWith(canonical(output.training()))
                || chosen.startsWith(canonical(policyDirectory))
                || simulation.belongsToSomethingElse()) {
            throw new IOException("the simulation cannot be written to " + chosen
                    + ", which holds other files; give simulation.output_path a directory of its own");
        }
    }

    /** The policy's metadata has the same name as the training's, which would replace it. */
    void requireApartFromTraining(Path policyDirectory) throws IOException {
        if (canonical(policyDirectory).equals(canonical(output.training()))) {
            throw new IOException("the policy cannot be kept in " + output.training()
                    + ", which holds the results of training; give policy.path a directory of its own");
        }
    }

    boolean isInOutput(SimulationDirectory place) {
        return canonical(place.root()).startsWith(canonical(output.root()));
    }

    /** Those that not every run writes again. */
    void discardDescriptions() throws IOException {
        OutputFiles.delete(output.report());
        OutputFiles.delete(output.inflowComparison());
        deleteWithDirectory(output.fittedPlanes());
        deleteWithDirectory(output.fixedDeliveries());
        for (String export : StochasticExport.FILES) {
            deleteWithDirectory(output.stochasticExport().resolve(export));
        }
    }

    void discardTraining() throws IOException {
        OutputFiles.delete(output.training().resolve(OutputFiles.SUCCESS));
        OutputFiles.delete(output.trainingMetadata());
        OutputFiles.delete(output.convergence());
        OutputFiles.delete(output.upperBounds());
        deleteWithDirectory(output.cutSelection());
    }

    /** Looks where this run, the last one and the default put a simulation. One outside the output is the user's. */
    void discardSimulationsNotOf(Policy policy) throws IOException {
        Set<SimulationDirectory> places =
                new LinkedHashSet<>(List.of(simulation, output.latestSimulation(), output.simulation(null)));
        for (SimulationDirectory place : places) {
            boolean ours = place.equals(simulation) || isInOutput(place);
            if (ours && place.holdsSimulation() && !isOf(policy, place)) {
                place.discard();
                OutputFiles.deleteIfEmpty(place.root());
            }
        }
    }

    private static boolean isOf(Policy policy, SimulationDirectory place) {
        return Manifest.readIfSound(place)
                .filter(manifest -> manifest.policy().equals(Manifest.identify(policy)))
                .isPresent();
    }

    private static void deleteWithDirectory(Path file) throws IOException {
        OutputFiles.delete(file);
        OutputFiles.deleteIfEmpty(file.resolveSibling(".").normalize());
    }

    private static Path canonical(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
