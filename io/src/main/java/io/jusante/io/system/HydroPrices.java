package io.jusante.io.system;

import static io.jusante.io.system.HydroPrice.ADDED_INFLOW;
import static io.jusante.io.system.HydroPrice.DIVERSION;
import static io.jusante.io.system.HydroPrice.EVAPORATION_ABOVE;
import static io.jusante.io.system.HydroPrice.EVAPORATION_BELOW;
import static io.jusante.io.system.HydroPrice.FILLING_TARGET;
import static io.jusante.io.system.HydroPrice.GENERATION_BELOW;
import static io.jusante.io.system.HydroPrice.OUTFLOW_ABOVE;
import static io.jusante.io.system.HydroPrice.OUTFLOW_BELOW;
import static io.jusante.io.system.HydroPrice.SPILLAGE;
import static io.jusante.io.system.HydroPrice.STORAGE_BELOW;
import static io.jusante.io.system.HydroPrice.TURBINED_BELOW;
import static io.jusante.io.system.HydroPrice.TURBINED_OTHERWISE;
import static io.jusante.io.system.HydroPrice.TURBINED_UNDER_FPHA;
import static io.jusante.io.system.HydroPrice.WITHDRAWAL_ABOVE;
import static io.jusante.io.system.HydroPrice.WITHDRAWAL_BELOW;

import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.Production;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.KeyRules;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A plant's prices at one level of the cascade: global, the plant's own, or a stage's. Immutable. */
final class HydroPrices {

    static final String FPHA_TURBINED = "fpha_turbined_cost";
    static final String FPHA_VIOLATION = "fpha_violation_cost";
    static final String FPHA_VIOLATION_FEATURE = "a price on generation above the FPHA planes";
    static final String TURBINED_REMEDY = "use turbined_cost, which is charged to every plant";

    private static final String TURBINED = "turbined_cost";
    private static final String INFLOW = "inflow_nonnegativity_cost";
    private static final double DEFAULT_ADDED_INFLOW = 1000;

    /** An amount, and the key that gave it. */
    record Price(String name, double value) {
        private static final Price UNREADABLE = new Price("", Double.NaN);

        @Override
        public String toString() {
            return name + " " + Wording.number(value);
        }
    }

    private record Key(String name, boolean required, Limit limit, List<HydroPrice> sets) {}

    /** Within a level a later key wins, so each general key stands before its specific ones. */
    private static final List<Key> KEYS = List.of(
            required("spillage_cost", SPILLAGE),
            required("diversion_cost", DIVERSION),
            new Key(TURBINED, false, Limit.NON_NEGATIVE, List.of(TURBINED_UNDER_FPHA, TURBINED_OTHERWISE)),
            new Key(FPHA_TURBINED, false, Limit.NON_NEGATIVE, List.of(TURBINED_UNDER_FPHA)),
            required("storage_violation_below_cost", STORAGE_BELOW),
            required("filling_target_violation_cost", FILLING_TARGET),
            required("turbined_violation_below_cost", TURBINED_BELOW),
            required("outflow_violation_below_cost", OUTFLOW_BELOW),
            required("outflow_violation_above_cost", OUTFLOW_ABOVE),
            required("generation_violation_below_cost", GENERATION_BELOW),
            required("evaporation_violation_cost", EVAPORATION_ABOVE, EVAPORATION_BELOW),
            optional("evaporation_violation_pos_cost", EVAPORATION_ABOVE),
            optional("evaporation_violation_neg_cost", EVAPORATION_BELOW),
            required("water_withdrawal_violation_cost", WITHDRAWAL_ABOVE, WITHDRAWAL_BELOW),
            optional("water_withdrawal_violation_pos_cost", WITHDRAWAL_ABOVE),
            optional("water_withdrawal_violation_neg_cost", WITHDRAWAL_BELOW),
            optional(INFLOW, ADDED_INFLOW));

    private final Dialect dialect;
    private final Map<HydroPrice, Price> prices;

    private HydroPrices(Dialect dialect, Map<HydroPrice, Price> prices) {
        this.dialect = dialect;
        this.prices = prices;
    }

    static HydroPrices global(JsonValue json, Dialect dialect) {
        KEYS.stream().filter(Key::required).forEach(key -> json.get(key.name()).required());
        if (!json.get(TURBINED).isPresent() && !json.get(FPHA_TURBINED).isPresent()) {
            json.get(dialect.isCurrent() ? TURBINED : FPHA_TURBINED).required();
        }
        Map<HydroPrice, Price> defaults = Map.of(
                TURBINED_OTHERWISE, new Price(TURBINED, 0), ADDED_INFLOW, new Price(INFLOW, DEFAULT_ADDED_INFLOW));
        return new HydroPrices(dialect, defaults).overriddenBy(json);
    }

    static List<Column> columns() {
        return Stream.concat(
                        KEYS.stream().map(key -> Column.number(key.name(), key.limit())),
                        Stream.of(Column.number(FPHA_VIOLATION)))
                .toList();
    }

    HydroPrices overriddenBy(JsonValue json) {
        KeyRules.refuseIfUsed(json.get(FPHA_VIOLATION), FPHA_VIOLATION_FEATURE, "remove it");
        KeyRules.classicOnly(json.get(FPHA_TURBINED), dialect, TURBINED_REMEDY);
        return overriddenBy(key -> json.get(key.name()).numberOr(Double.NaN, key.limit()));
    }

    HydroPrices overriddenBy(Row row) {
        return overriddenBy(key -> row.number(key.name()));
    }

    Price get(HydroPrice kind) {
        return prices.getOrDefault(kind, Price.UNREADABLE);
    }

    HydroPenalties under(Production production) {
        return new HydroPenalties(
                of(SPILLAGE),
                of(DIVERSION),
                of(production instanceof Production.Planes ? TURBINED_UNDER_FPHA : TURBINED_OTHERWISE),
                of(STORAGE_BELOW),
                of(FILLING_TARGET),
                of(TURBINED_BELOW),
                of(OUTFLOW_BELOW),
                of(OUTFLOW_ABOVE),
                of(GENERATION_BELOW),
                of(EVAPORATION_ABOVE),
                of(EVAPORATION_BELOW),
                of(WITHDRAWAL_ABOVE),
                of(WITHDRAWAL_BELOW),
                of(ADDED_INFLOW));
    }

    private HydroPrices overriddenBy(ToDoubleFunction<Key> level) {
        Map<HydroPrice, Price> result = new EnumMap<>(prices);
        for (Key key : KEYS) {
            double value = level.applyAsDouble(key);
            if (!Double.isNaN(value)) {
                key.sets().forEach(kind -> result.put(kind, new Price(key.name(), value)));
            }
        }
        return new HydroPrices(dialect, result);
    }

    private double of(HydroPrice kind) {
        return get(kind).value();
    }

    private static Key required(String name, HydroPrice... sets) {
        return new Key(name, true, Limit.POSITIVE, List.of(sets));
    }

    private static Key optional(String name, HydroPrice sets) {
        return new Key(name, false, Limit.POSITIVE, List.of(sets));
    }
}
