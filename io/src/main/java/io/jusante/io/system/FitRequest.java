package io.jusante.io.system;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.Curve;
import io.jusante.engine.production.FittingGrid;
import io.jusante.engine.production.Geometry;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import org.jspecify.annotations.Nullable;

/** The {@code fpha_config} of computed planes. Equal requests share one fit. */
record FitRequest(int volumePoints, int turbinePoints, int spillagePoints, int maxPlanes, End low, End high) {

    private static final int MOST_GRID_POINTS = 8000;
    private static final int DEFAULT_POINTS = 5;
    private static final int DEFAULT_MAX_PLANES = 10;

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
        Limit points = Limit.between(2, MOST_GRID_POINTS);
        FitRequest request = new FitRequest(
                config.get("volume_discretization_points").integerOr(DEFAULT_POINTS, points),
                config.get("turbine_discretization_points").integerOr(DEFAULT_POINTS, points),
                config.get("spillage_discretization_points").integerOr(DEFAULT_POINTS, points),
                config.get("max_planes_per_hydro").integerOr(DEFAULT_MAX_PLANES, Limit.atLeast(1)),
                end(config.get("fitting_window"), "volume_min"),
                end(config.get("fitting_window"), "volume_max"));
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

    private static End end(JsonValue window, String stem) {
        JsonValue volume = window.get(stem + "_hm3");
        JsonValue percentile = window.get(stem + "_percentile");
        if (volume.isPresent() && percentile.isPresent()) {
            percentile.error("repeated-key", "sets the same end as " + volume.key(), "keep one of the two");
        }
        return new End(
                volume.optionalNumber(Limit.ANY).orElse(null),
                percentile.optionalNumber(Limit.FRACTION).orElse(null));
    }
}
