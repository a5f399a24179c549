package io.jusante.io.schema;

import static io.jusante.io.options.Dialect.CLASSIC;
import static io.jusante.io.schema.Key.inert;
import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.refused;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.AMOUNT;
import static io.jusante.io.schema.Shapes.POSITIVE;
import static io.jusante.io.schema.Shapes.entries;
import static io.jusante.io.schema.Shapes.object;

import java.util.ArrayList;
import java.util.List;

/** {@code penalties.json}, and the parts of it that an entity may override. */
final class PenaltyShapes {
    static final Shape DEFICIT_SEGMENTS = entries(
            optional("depth_mw", POSITIVE, "The tier's width; null on the last tier."),
            required("cost", POSITIVE, "$/MWh, rising from tier to tier."));

    private static final String PER_FLOW = "$ per m3/s and hour.";

    private PenaltyShapes() {}

    static Shape penalties() {
        Shape bus = object(
                required("deficit_segments", DEFICIT_SEGMENTS, "The price of unserved load, by tier."),
                required("excess_cost", POSITIVE, "$/MWh of generation above the load."));
        return object(
                required("bus", bus, "Defaults for buses."),
                required(
                        "line",
                        object(required("exchange_cost", POSITIVE, "$/MWh either way.")),
                        "Defaults for lines."),
                required("hydro", hydro(true), "Defaults for hydro plants."),
                required(
                        "non_controllable_source",
                        object(required("curtailment_cost", POSITIVE, "$/MWh.")),
                        "Defaults for wind and solar."),
                inert("version").only(CLASSIC));
    }

    /** A plant's own penalties are all optional. */
    static Shape hydro(boolean global) {
        List<Key> keys = new ArrayList<>();
        for (String name : List.of(
                "spillage",
                "diversion",
                "turbined_violation_below",
                "outflow_violation_below",
                "outflow_violation_above")) {
            keys.add(cost(global, name, POSITIVE, PER_FLOW));
        }
        keys.add(cost(global, "turbined", AMOUNT, PER_FLOW).alias("fpha_turbined_cost"));
        keys.add(cost(global, "storage_violation_below", POSITIVE, "$/hm3."));
        keys.add(cost(global, "filling_target_violation", POSITIVE, "$/hm3."));
        keys.add(cost(global, "generation_violation_below", POSITIVE, "$/MWh."));
        for (String name : List.of("evaporation_violation", "water_withdrawal_violation")) {
            keys.add(cost(global, name, POSITIVE, PER_FLOW));
            keys.add(cost(false, name + "_pos", POSITIVE, "The same, above the target only."));
            keys.add(cost(false, name + "_neg", POSITIVE, "The same, below the target only."));
        }
        keys.add(cost(false, "inflow_nonnegativity", POSITIVE, PER_FLOW));
        keys.add(refused("fpha_violation_cost"));
        return object(keys);
    }

    private static Key cost(boolean isRequired, String stem, Shape shape, String unit) {
        return isRequired ? required(stem + "_cost", shape, unit) : optional(stem + "_cost", shape, unit);
    }
}
