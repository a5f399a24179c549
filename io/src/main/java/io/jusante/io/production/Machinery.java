package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.FRACTION;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;
import static io.jusante.io.files.Variants.variant;

import io.jusante.engine.production.Curve;
import io.jusante.engine.production.Geometry;
import io.jusante.engine.production.PowerFunction;
import io.jusante.engine.production.PowerFunction.Losses;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Variants;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.Entry;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What decides a plant's head and power besides its reservoir. A part that is missing or faulty is null. */
public record Machinery(
        @Nullable Curve tailrace,
        @Nullable Losses losses,
        @Nullable Double efficiency) {

    private static final Key<?> COEFFICIENTS = required("coefficients", list(NUMBER), "The constant first.");
    private static final Key<Double> OUTFLOW = required("outflow_m3s", M3S, "The outflow.");
    private static final Key<Double> HEIGHT = required("height_m", NUMBER.in("m"), "The level.");
    private static final Key<?> POINTS = required("points", entries(OUTFLOW, HEIGHT), "Levels by outflow.");
    private static final Key<Double> SHARE = required("value", FRACTION, "A fraction.");
    private static final Key<Double> HEAD = required("value_m", AMOUNT.in("m"), "The height.");
    private static final Variants CURVES = Variants.by(
            "type",
            variant("polynomial", "A polynomial in the outflow.", COEFFICIENTS),
            variant("piecewise", "Straight between points.", POINTS));
    private static final Variants LOSS_FORMS = Variants.by(
            "type", variant("factor", "A share of the head.", SHARE), variant("constant", "A fixed height.", HEAD));
    private static final Variants EFFICIENCIES = Variants.by("type", variant("constant", "The only form.", SHARE));

    public static final Key<?> TAILRACE = optional("tailrace", CURVES.type(), "The water level below the dam.");
    public static final Key<?> LOSSES =
            optional("hydraulic_losses", LOSS_FORMS.type(), "The head lost on the way to the turbines.");
    public static final Key<?> EFFICIENCY = optional("efficiency", EFFICIENCIES.type(), "Of the units.");
    static final List<Key<?>> KEYS = List.of(TAILRACE, LOSSES, EFFICIENCY);

    static Machinery read(Entry entry) {
        return new Machinery(
                entry.get(TAILRACE).map(Machinery::tailrace).orElse(null),
                entry.get(LOSSES).map(Machinery::losses).orElse(null),
                entry.get(EFFICIENCY).map(Machinery::efficiency).orElse(null));
    }

    @Nullable
    PowerFunction power(Geometry geometry) {
        if (tailrace == null || losses == null || efficiency == null) {
            return null;
        }
        return new PowerFunction(geometry.height(), tailrace, losses, efficiency);
    }

    private static Curve tailrace(JsonValue json) {
        return switch (CURVES.of(json)) {
            case "polynomial" ->
                new Curve.Polynomial(notEmpty(json.get(COEFFICIENTS)).numbers(NUMBER));
            case "piecewise" -> piecewise(notEmpty(json.get(POINTS)));
            default -> new Curve.Polynomial(new double[0]);
        };
    }

    private static Curve piecewise(JsonValue points) {
        Map<Double, Double> heights = new TreeMap<>();
        for (JsonValue point : points.items()) {
            double outflow = point.read(OUTFLOW);
            if (heights.put(outflow, point.read(HEIGHT)) != null && point.isSound()) {
                point.error("repeated-entry", "another point has outflow_m3s " + Wording.number(outflow));
            }
        }
        return new Curve.Tabulated(
                heights.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                heights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Losses losses(JsonValue json) {
        return switch (LOSS_FORMS.of(json)) {
            case "factor" -> new Losses(json.read(SHARE), 0);
            case "constant" -> new Losses(0, json.read(HEAD));
            default -> new Losses(0, 0);
        };
    }

    private static double efficiency(JsonValue json) {
        return EFFICIENCIES.of(json).isEmpty() ? Double.NaN : json.read(SHARE);
    }

    private static JsonValue notEmpty(JsonValue list) {
        if (list.items().isEmpty()) {
            list.error("empty-list", "is empty, but must hold at least one entry");
        }
        return list;
    }
}
