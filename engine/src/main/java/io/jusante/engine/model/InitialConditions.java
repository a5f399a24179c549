package io.jusante.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the study starts. Initial inflow lags are in {@link Uncertainty}.
 *
 * @param storageHm3 by hydro
 * @param pipelines by thermal; empty for a plant without a lead time
 */
public record InitialConditions(List<Double> storageHm3, List<Pipeline> pipelines) {

    /**
     * A GNL plant's commitments.
     *
     * @param committedMw one per lead stage, the first being delivered at the first stage
     * @param firstOrderMw the order of the first stage, if the case fixes it
     */
    public record Pipeline(
            List<Double> committedMw, @Nullable Double firstOrderMw) {
        public static final Pipeline NONE = new Pipeline(List.of(), null);

        public Pipeline {
            committedMw = List.copyOf(committedMw);
        }
    }

    public InitialConditions {
        storageHm3 = List.copyOf(storageHm3);
        pipelines = List.copyOf(pipelines);
    }
}
