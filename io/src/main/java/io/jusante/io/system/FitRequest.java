package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.Curve;
import io.jusante.engine.production.FittingGrid;
import io.jusante.engine.production.Geometry;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code fpha_config} of computed planes. Equal requests share one fit. */
record FitRequest(int volumePoints, int turbinePoints, int spillagePoints, int maxPlanes, End low, End high) {

    private static final int MOST_GRID_POINTS = 8000;

    private static final JsonType<Integer> POINTS = integer(Limit.between(2, MOST_GRID_POINTS));
    private static final Key<Integer> VOLUME_POINTS =
            optional("volume_discretization_points", POINTS, 5, "Volumes in the grid.");
    private static final Key<Integer> TURBINE_POINTS =
            optional("turbine_discretization_points", POINTS, 5, "Turbined flows in the grid.");
    private static final Key<Integer> SPILLAGE_POINTS =
            optional("spillage_discretization_points", POINTS, 5, "Spilled flows in the grid.");
    private static final Key<Integer> MAX_PLANES =
            optional("max_planes_per_hydro", COUNT, 10, "The most planes to keep.");
    private static final Key<Double> MIN_VOLUME = optional("volume_min_hm3", NUMBER.in("hm3"), "The lowest volume.");
    private static final Key<Double> MAX_VOLUME = optional("volume_max_hm3", NUMBER.in("hm3"), "The highest volume.");
    private static final Key<Double> MIN_SHARE =
            optional("volume_min_percentile", FRACTION, "The lowest volume, as a share of the storage range.");
    private static final Key<Double> MAX_SHARE =
            optional("volume_max_percentile", FRACTION, "The highest volume, as a share of the storage range.");
    private static final Key<?> WINDOW = optional(
            "fitting_window",
            object(MIN_VOLUME, MIN_SHARE, MAX_VOLUME, MAX_SHARE),
            "The volumes over which planes are fitted.");
    static final List<Key<?>> KEYS = List.of(VOLUME_POINTS, TURBINE_POINTS, SPILLAGE_POINTS, MAX_PLANES, WINDOW);

    /** One end of the fitting window; with neither form, the geometry's own end. */
    record End(@Nullable Double volumeHm3, @Nullable Double percentile) {

        private double hm3(Range storage, Curve.Tabulated table, double fallback) {
            double volume = volumeHm3 == null ? fallback : volumeHm3;
            if (percentile != null) {
                volume = storage.min() + percentile * (storage.max() - storage.min());
            }
            return Math.clamp(volume, table.first(), table.last());
        }
    }

    static FitRequest read(JsonValue config) {
        FitRequest request = new FitRequest(
                config.read(VOLUME_POINTS),
                config.read(TURBINE_POINTS),
                config.read(SPILLAGE_POINTS),
                config.read(MAX_PLANES),
                end(config.get(WINDOW), MIN_VOLUME, MIN_SHARE),
                end(config.get(WINDOW), MAX_VOLUME, MAX_SHARE));
        long size = (long) request.volumePoints() * request.turbinePoints() * request.spillagePoints();
        if (size > MOST_GRID_POINTS) {
            config.error(
                    "too-large",
                    "the grid has %s points, more than the limit of %s"
                            .formatted(Wording.count(size), Wording.count(MOST_GRID_POINTS)));
        }
        return request;
    }

    FittingGrid grid(Plant plant, Geometry geometry) {
        Curve.Tabulated table = geometry.height();
        Range window = new Range(
                low.hm3(plant.storageHm3(), table, table.first()), high.hm3(plant.storageHm3(), table, table.last()));
        return new FittingGrid(window, plant.turbines().flowM3s().max(), volumePoints, turbinePoints, spillagePoints);
    }

    private static End end(JsonValue window, Key<Double> volume, Key<Double> share) {
        if (window.has(volume) && window.has(share)) {
            window.get(share).error("repeated-key", "sets the same end as " + volume.name(), "keep one of the two");
        }
        return new End(window.find(volume).orElse(null), window.find(share).orElse(null));
    }
}
