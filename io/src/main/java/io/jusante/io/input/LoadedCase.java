package io.jusante.io.input;

import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.EnumeratedSampler;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.io.config.Config;
import io.jusante.io.config.Reporting;
import io.jusante.io.findings.Correction;
import io.jusante.io.options.Dialect;
import io.jusante.io.production.FittedPlane;
import io.jusante.io.scenarios.StochasticModel;
import java.nio.file.Path;
import java.util.List;

/**
 * A case without errors.
 *
 * @param stochastic where the study's random data came from, and how its paths are drawn
 * @param fittedPlanes empty unless some plant's planes are computed
 * @param corrections those by which earlier releases made another model of this case
 */
public record LoadedCase(
        Path directory,
        Dialect dialect,
        Study study,
        Config config,
        StochasticModel stochastic,
        List<FittedPlane> fittedPlanes,
        Reporting reporting,
        List<Correction> corrections) {

    public LoadedCase {
        fittedPlanes = List.copyOf(fittedPlanes);
        corrections = List.copyOf(corrections);
    }

    /** This case with just one phase on, whatever its configuration says. */
    public LoadedCase trainingOnly() {
        return withPhases(true, false);
    }

    public LoadedCase simulationOnly() {
        return withPhases(false, true);
    }

    public PathSampler trainingSampler() {
        return stochastic.trainingSampler();
    }

    public PathSampler simulationSampler() {
        PathSampler sampler = stochastic.simulationSampler();
        return config.simulation().enumerated() ? new EnumeratedSampler(sampler) : sampler;
    }

    private LoadedCase withPhases(boolean train, boolean simulate) {
        Config changed = new Config(
                train,
                config.training(),
                config.scenarios(),
                config.policy(),
                config.simulation().withEnabled(simulate),
                config.exports());
        return new LoadedCase(directory, dialect, study, changed, stochastic, fittedPlanes, reporting, corrections);
    }
}
