package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Range;
import io.jusante.engine.production.Curve;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.Plant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code fpha_config} of computed planes. Equal requests share one fit.
 *
 * @param hull whether the planes are a convex hull, or else tangents
 * @param maxTurbinedM3s the end of a hull's flow axis, if the plant's limit is not
 * @param maxSpilledM3s the same for spillage, if the inflow history does not give it
 */
record FitRequest(
        boolean hull,
        int volumePoints,
        int turbinePoints,
        int spillagePoints,
        int maxPlanes,
        End low,
        End high,
        @Nullable Double maxTurbinedM3s,
        @Nullable Double maxSpilledM3s) {

    private static final int MOST_GRID_POINTS = 8000;

    private static final JsonType<Integer> POINTS = integer(Limit.between(2, MOST_GRID_POINTS));
    private static final Key<Integer> VOLUME_POINTS = optional(
            "volume_discretization_points",
            integer(Limit.between(1, MOST_GRID_POINTS)),
            5,
            "Volumes in the grid; tangents need two.");
    private static final Key<Integer> TURBINE_POINTS =
            optional("turbine_discretization_points", POINTS, 5, "Turbined flows in the grid.");
    private static final Key<Integer> SPILLAGE_POINTS =
            optional("spillage_discretization_points", COUNT, 5, "Spilled flows in the grid of tangents; two or more.");
    private static final Key<Integer> MAX_PLANES =
            optional("max_planes_per_hydro", COUNT, 10, "The most tangents to keep.");
    private static final JsonType<Double> AXIS_END =
            number(new Limit(0, false, 1e9)).in("m3/s");
    private static final Key<Double> MAX_TURBINED =
            optional("turbined_fit_max_m3s", AXIS_END, "The largest turbined flow in a hull's grid.");
    private static final Key<Double> MAX_SPILLED = optional(
            "spillage_fit_max_m3s",
            number(Limit.between(0, AXIS_END.limit().highest())).in("m3/s").inCurrent(AXIS_END),
            "The largest spillage over which a hull's loss is fitted; in a classic case, 0 for no loss.");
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
    static final List<Key<?>> KEYS =
            List.of(VOLUME_POINTS, TURBINE_POINTS, SPILLAGE_POINTS, MAX_PLANES, WINDOW, MAX_TURBINED, MAX_SPILLED);

    /** One end of the fitting window; with neither form, the geometry's own end. */
    record End(@Nullable Double volumeHm3, @Nullable Double percentile) {

        private double hm3(Range storage, double fallback) {
            if (percentile != null) {
                return new ReferenceVolume(null, percentile).hm3(storage);
            }
            return volumeHm3 == null ? fallback : volumeHm3;
        }
    }

    static FitRequest read(JsonValue config, boolean hull) {
        End low = end(config.get(WINDOW), MIN_VOLUME, MIN_SHARE);
        End high = end(config.get(WINDOW), MAX_VOLUME, MAX_SHARE);
        int turbinePoints = config.read(TURBINE_POINTS);
        int maxPlanes = config.read(MAX_PLANES);
        Double maxTurbined = config.find(MAX_TURBINED).orElse(null);
        Double maxSpilled = config.get(MAX_SPILLED)
                .optional(config.dialect().isCurrent() ? AXIS_END : MAX_SPILLED.type())
                .orElse(null);
        FitRequest request;
        if (hull) {
            config.read(SPILLAGE_POINTS);
            request = new FitRequest(
                    true, config.read(VOLUME_POINTS), turbinePoints, 1, 0, low, high, maxTurbined, maxSpilled);
        } else {

            int volumePoints = VOLUME_POINTS.narrowedTo(POINTS).valueOf(config.get(VOLUME_POINTS));
            int spillagePoints = SPILLAGE_POINTS.narrowedTo(POINTS).valueOf(config.get(SPILLAGE_POINTS));
            request = new FitRequest(
                    false, volumePoints, turbinePoints, spillagePoints, maxPlanes, low, high, null, null);
        }
        long size = (long) request.volumePoints() * request.turbinePoints() * request.spillagePoints();
        if (size > MOST_GRID_POINTS) {
            config.error(
                    "too-large",
                    "the grid has %s points, more than the limit of %s"
                            .formatted(Wording.count(size), Wording.count(MOST_GRID_POINTS)));
        }
        return request;
    }

    static void reportUnusedByTangents(JsonValue config) {
        Stream.of(MAX_TURBINED, MAX_SPILLED)
                .forEach(key -> KeyRules.noEffect(config.get(key), "only the source convex_hull reads it"));
    }

    /** The keys of the tangent fit that this config has. */
    static List<JsonValue> unusedByHull(JsonValue config) {
        return Stream.of(SPILLAGE_POINTS, MAX_PLANES)
                .map(config::get)
                .filter(JsonValue::isPresent)
                .toList();
    }

    /** Within the geometry, unless it runs backwards. */
    Range window(Plant plant, Curve.Tabulated table) {
        Range wanted = wantedWindow(plant);
        if (wanted.min() > wanted.max()) {
            return wanted;
        }
        return new Range(
                Math.clamp(wanted.min(), table.first(), table.last()),
                Math.clamp(wanted.max(), table.first(), table.last()));
    }

    /** Whether the window is wholly above or below a geometry that has a range. */
    boolean missesGeometry(Plant plant, Curve.Tabulated table) {
        Range wanted = wantedWindow(plant);
        return table.first() < table.last() && (wanted.min() > table.last() || wanted.max() < table.first());
    }

    private Range wantedWindow(Plant plant) {
        return new Range(
                low.hm3(plant.storageHm3(), Double.NEGATIVE_INFINITY),
                high.hm3(plant.storageHm3(), Double.POSITIVE_INFINITY));
    }

    private static End end(JsonValue window, Key<Double> volume, Key<Double> share) {
        if (window.has(volume) && window.has(share)) {
            window.get(share).error("repeated-key", "sets the same end as " + volume.name(), "keep one of the two");
        }
        return new End(window.find(volume).orElse(null), window.find(share).orElse(null));
    }
}
