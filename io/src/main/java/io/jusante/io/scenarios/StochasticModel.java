package io.jusante.io.scenarios;

import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.engine.stochastic.inflow.InflowMemory;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.io.calendar.Stages;
import io.jusante.io.registry.Registries;

/** The random data of a case, ready for the engine, with what its exports need. */
public record StochasticModel(
        Uncertainty uncertainty,
        PathSampler trainingSampler,
        PathSampler simulationSampler,
        ModelProvenance provenance,
        Origin origin) {

    /** The model in the terms of the case files. */
    record Origin(
            Stages stages,
            Registries registries,
            NoiseLayout layout,
            Inflows inflows,
            InflowMemory memory,
            Correlation correlation) {}

    public InflowModel inflowModel() {
        return origin.inflows.model();
    }

    public InflowMemory memory() {
        return origin.memory;
    }
}
