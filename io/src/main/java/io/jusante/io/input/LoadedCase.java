package io.jusante.io.input;

import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.io.config.Config;
import io.jusante.io.options.Dialect;
import io.jusante.io.system.FittedPlane;
import java.util.List;

/**
 * A case without errors.
 *
 * @param fittedPlanes empty unless some plant's planes are computed
 */
public record LoadedCase(
        Dialect dialect,
        Study study,
        Config config,
        PathSampler trainingSampler,
        PathSampler simulationSampler,
        List<FittedPlane> fittedPlanes) {

    public LoadedCase {
        fittedPlanes = List.copyOf(fittedPlanes);
    }
}
