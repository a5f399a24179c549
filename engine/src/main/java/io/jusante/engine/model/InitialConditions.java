package io.jusante.engine.model;

import java.time.LocalDate;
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
     * @param postStudy what is fixed for dates after the study, by date. No state holds it, and it costs nothing
     */
    public record Pipeline(
            List<Double> committedMw, @Nullable Double firstOrderMw, List<FixedDelivery> postStudy) {
        public static final Pipeline NONE = new Pipeline(List.of(), null);

        public Pipeline {
            committedMw = List.copyOf(committedMw);
            postStudy = List.copyOf(postStudy);
        }

        public Pipeline(List<Double> committedMw, @Nullable Double firstOrderMw) {
            this(committedMw, firstOrderMw, List.of());
        }
    }

    /** A mean output from the start date up to the day before the end. */
    public record FixedDelivery(int thermalId, LocalDate start, LocalDate end, double mw) {}

    public InitialConditions {
        storageHm3 = List.copyOf(storageHm3);
        pipelines = List.copyOf(pipelines);
    }

    /** Of all plants, after the study. */
    public List<FixedDelivery> fixedDeliveries() {
        return pipelines.stream()
                .flatMap(pipeline -> pipeline.postStudy().stream())
                .toList();
    }
}
