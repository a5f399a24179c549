package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;
import static io.jusante.io.files.Variants.variant;

import io.jusante.engine.production.PlaneReduction;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Variants;

/** Reads {@code fpha_plane_reduction}. */
final class PlaneReductionReader {

    private static final Key<Double> ANGLE =
            required("tolerance_deg", number(Limit.between(0, 90)).in("degrees"), "Between the planes' normals.");
    private static final Key<Double> DISTANCE = required(
            "tolerance_pct", AMOUNT.in("%"), "The mean squared difference, against the largest power's square.");
    private static final Key<Integer> SAMPLES =
            required("n_samples", integer(Limit.between(1, 1_000_000)), "The points at which two planes are compared.");
    private static final Variants METHODS = Variants.by(
            "method",
            variant("angle", "Merges planes that are nearly parallel.", ANGLE),
            variant("distance", "Merges planes that give nearly the same power.", DISTANCE, SAMPLES));
    static final Key<?> KEY = optional("fpha_plane_reduction", METHODS.type(), "Merges similar computed planes.");

    private PlaneReductionReader() {}

    static PlaneReduction read(JsonValue json) {
        return switch (KeyRules.isUsed(json) ? METHODS.of(json) : "") {
            case "angle" -> new PlaneReduction.ByAngle(json.read(ANGLE));
            case "distance" -> new PlaneReduction.ByDistance(json.read(DISTANCE), json.read(SAMPLES));
            default -> PlaneReduction.none();
        };
    }
}
