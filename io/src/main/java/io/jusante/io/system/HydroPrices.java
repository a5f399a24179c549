package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.refused;
import static io.jusante.io.files.Key.required;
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
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A plant's prices at one level of the cascade: global, the plant's own, or a stage's. Immutable. */
public final class HydroPrices {

    static final String FPHA_VIOLATION_FEATURE = "a price on generation above the FPHA planes";
    static final String TURBINED_REMEDY = "use turbined_cost, which is charged to every plant";

    private static final JsonType<Double> PER_FLOW = POSITIVE.in("$ per m3/s and hour");
    private static final JsonType<Double> PER_HM3 = POSITIVE.in("$/hm3");
    private static final Key<Double> TURBINED =
            optional("turbined_cost", AMOUNT.in(PER_FLOW.unit()), "Of turbined flow.");
    static final Key<Double> FPHA_TURBINED = optional(
                    "fpha_turbined_cost", TURBINED.type(), "Of turbined flow, under FPHA only.")
            .classicOnly(TURBINED_REMEDY);
    static final Key<?> FPHA_VIOLATION = refused("fpha_violation_cost", FPHA_VIOLATION_FEATURE, "remove it");
    private static final Key<Double> INFLOW =
            optional("inflow_nonnegativity_cost", PER_FLOW, "Of water added to a negative inflow.");
    private static final double DEFAULT_ADDED_INFLOW = 1000;

    /** An amount, and the key that gave it. */
    record Price(String name, double value) {
        private static final Price UNREADABLE = new Price("", Double.NaN);

        @Override
        public String toString() {
            return name + " " + Wording.number(value);
        }
    }

    /** A key, as {@code penalties.json} has it, and the prices that it sets. */
    private record Setting(Key<Double> key, List<HydroPrice> sets) {
        Setting(Key<Double> key, HydroPrice... sets) {
            this(key, List.of(sets));
        }

        /** As a plant has it. */
        Key<Double> override() {
            return key.asOptional();
        }
    }

    /** Within a level a later key wins, so each general key stands before its specific ones. */
    private static final List<Setting> SETTINGS = List.of(
            new Setting(required("spillage_cost", PER_FLOW, "Of spilled flow."), SPILLAGE),
            new Setting(required("diversion_cost", PER_FLOW, "Of diverted flow."), DIVERSION),
            new Setting(TURBINED, TURBINED_UNDER_FPHA, TURBINED_OTHERWISE),
            new Setting(FPHA_TURBINED, TURBINED_UNDER_FPHA),
            new Setting(required("storage_violation_below_cost", PER_HM3, "Of too little storage."), STORAGE_BELOW),
            new Setting(required("filling_target_violation_cost", PER_HM3, "Of filling too little."), FILLING_TARGET),
            new Setting(
                    required("turbined_violation_below_cost", PER_FLOW, "Of turbining too little."), TURBINED_BELOW),
            new Setting(required("outflow_violation_below_cost", PER_FLOW, "Of too little outflow."), OUTFLOW_BELOW),
            new Setting(required("outflow_violation_above_cost", PER_FLOW, "Of too much outflow."), OUTFLOW_ABOVE),
            new Setting(
                    required("generation_violation_below_cost", POSITIVE.in("$/MWh"), "Of too little output."),
                    GENERATION_BELOW),
            new Setting(
                    required("evaporation_violation_cost", PER_FLOW, "Of missing the evaporation."),
                    EVAPORATION_ABOVE,
                    EVAPORATION_BELOW),
            new Setting(optional("evaporation_violation_pos_cost", PER_FLOW, "Above it only."), EVAPORATION_ABOVE),
            new Setting(optional("evaporation_violation_neg_cost", PER_FLOW, "Below it only."), EVAPORATION_BELOW),
            new Setting(
                    required("water_withdrawal_violation_cost", PER_FLOW, "Of missing the withdrawal."),
                    WITHDRAWAL_ABOVE,
                    WITHDRAWAL_BELOW),
            new Setting(optional("water_withdrawal_violation_pos_cost", PER_FLOW, "Above it only."), WITHDRAWAL_ABOVE),
            new Setting(optional("water_withdrawal_violation_neg_cost", PER_FLOW, "Below it only."), WITHDRAWAL_BELOW),
            new Setting(INFLOW, ADDED_INFLOW));

    static final Key<?> GLOBAL = required(
            "hydro",
            object(
                    SETTINGS.stream().map(Setting::key).toList(),
                    FPHA_VIOLATION,
                    TURBINED.requiredIn(Dialect.CURRENT).only(Dialect.CURRENT),
                    TURBINED.alias(FPHA_TURBINED.name())
                            .requiredIn(Dialect.CLASSIC)
                            .only(Dialect.CLASSIC)),
            "Defaults for hydro plants.");
    public static final Key<?> OWN = optional(
            "penalties",
            object(SETTINGS.stream().map(Setting::override).toList(), FPHA_VIOLATION),
            "Replace those of penalties.json.");

    private final Map<HydroPrice, Price> prices;

    private HydroPrices(Map<HydroPrice, Price> prices) {
        this.prices = prices;
    }

    static HydroPrices global(JsonValue json) {
        SETTINGS.stream()
                .map(Setting::key)
                .filter(key -> !key.requiredIn().isEmpty())
                .forEach(key -> json.get(key).required());
        if (!json.get(TURBINED).isPresent() && !json.get(FPHA_TURBINED).isPresent()) {
            json.get(json.dialect().isCurrent() ? TURBINED : FPHA_TURBINED).required();
        }
        Map<HydroPrice, Price> defaults = Map.of(
                TURBINED_OTHERWISE,
                new Price(TURBINED.name(), 0),
                ADDED_INFLOW,
                new Price(INFLOW.name(), DEFAULT_ADDED_INFLOW));
        return new HydroPrices(defaults).overriddenBy(json);
    }

    static List<Column> columns() {
        return Stream.concat(
                        SETTINGS.stream().map(setting -> setting.key().column()), Stream.of(FPHA_VIOLATION.column()))
                .toList();
    }

    HydroPrices overriddenBy(JsonValue json) {
        json.check(FPHA_VIOLATION, FPHA_TURBINED);
        return overriddenBy(key -> json.get(key).optional(key.type()).orElse(Double.NaN));
    }

    HydroPrices overriddenBy(Row row) {
        return overriddenBy(key -> row.number(key.name()));
    }

    Price get(HydroPrice kind) {
        return prices.getOrDefault(kind, Price.UNREADABLE);
    }

    public HydroPenalties under(Production production) {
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

    private HydroPrices overriddenBy(ToDoubleFunction<Key<Double>> level) {
        Map<HydroPrice, Price> result = new EnumMap<>(prices);
        for (Setting setting : SETTINGS) {
            double value = level.applyAsDouble(setting.key());
            if (!Double.isNaN(value)) {
                setting.sets()
                        .forEach(
                                kind -> result.put(kind, new Price(setting.key().name(), value)));
            }
        }
        return new HydroPrices(result);
    }

    private double of(HydroPrice kind) {
        return get(kind).value();
    }
}
