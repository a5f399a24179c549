package io.jusante.io.system;

import io.jusante.engine.production.Curve;
import io.jusante.engine.production.Geometry;
import io.jusante.engine.production.PowerFunction;
import io.jusante.engine.production.PowerFunction.Losses;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What decides a plant's head and power besides its reservoir. A part that is missing or faulty is null. */
record Machinery(
        @Nullable Curve tailrace,
        @Nullable Losses losses,
        @Nullable Double efficiency) {

    static final List<String> KEYS = List.of("tailrace", "hydraulic_losses", "efficiency");

    static Machinery read(Entry entry) {
        return new Machinery(
                entry.get("tailrace").map(Machinery::tailrace).orElse(null),
                entry.get("hydraulic_losses").map(Machinery::losses).orElse(null),
                entry.get("efficiency").map(Machinery::efficiency).orElse(null));
    }

    @Nullable
    PowerFunction power(Geometry geometry) {
        if (tailrace == null || losses == null || efficiency == null) {
            return null;
        }
        return new PowerFunction(geometry.height(), tailrace, losses, efficiency);
    }

    private static Curve tailrace(JsonValue json) {
        return switch (type(json, "polynomial", "piecewise")) {
            case "polynomial" ->
                new Curve.Polynomial(notEmpty(json.get("coefficients")).numbers());
            case "piecewise" -> piecewise(notEmpty(json.get("points")));
            default -> new Curve.Polynomial(new double[0]);
        };
    }

    private static Curve piecewise(JsonValue points) {
        Map<Double, Double> heights = new TreeMap<>();
        for (JsonValue point : points.items()) {
            double outflow = point.get("outflow_m3s").number(Limit.NON_NEGATIVE);
            if (heights.put(outflow, point.get("height_m").number()) != null && point.isSound()) {
                point.error("repeated-entry", "another point has outflow_m3s " + Wording.number(outflow));
            }
        }
        return new Curve.Tabulated(
                heights.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                heights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Losses losses(JsonValue json) {
        return switch (type(json, "factor", "constant")) {
            case "factor" -> new Losses(json.get("value").number(Limit.FRACTION), 0);
            case "constant" -> new Losses(0, json.get("value_m").number(Limit.NON_NEGATIVE));
            default -> new Losses(0, 0);
        };
    }

    private static double efficiency(JsonValue json) {
        return type(json, "constant").isEmpty() ? Double.NaN : json.get("value").number(Limit.FRACTION);
    }

    private static String type(JsonValue json, String... types) {
        String type = json.get("type").choice(types);
        if (type.isEmpty()) {
            json.skipRest();
        }
        return type;
    }

    private static JsonValue notEmpty(JsonValue list) {
        if (list.items().isEmpty()) {
            list.error("empty-list", "is empty, but must hold at least one entry");
        }
        return list;
    }
}
