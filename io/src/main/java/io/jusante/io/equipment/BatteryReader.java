package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.PER_MWH;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.battery.Battery;
import io.jusante.engine.model.Range;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.system.Entry;
import io.jusante.io.system.OverrideTable;
import io.jusante.io.system.Overrides;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.List;

/** Reads the batteries, with their bounds. */
final class BatteryReader {
    private static final EntityKind KIND = new EntityKind(Battery.class, "system/batteries.json");

    private static final JsonType<Double> MWH = AMOUNT.in("MWh");
    private static final JsonType<Double> EFFICIENCY = number(Limit.POSITIVE_FRACTION);
    private static final RangeKeys ENERGY = new RangeKeys(
            optional("min_mwh", MWH, 0.0, "The least that it stores."),
            required("capacity_mwh", MWH, "The most that it stores."));
    private static final Key<Double> INITIAL = required("initial_mwh", MWH, "What it stores when it first serves.");
    private static final Key<Double> CHARGE = required("max_charge_mw", MW, "The most that it takes from the bus.");
    private static final Key<Double> DISCHARGE = required("max_discharge_mw", MW, "The most that it gives to the bus.");
    private static final Key<Double> CHARGE_EFFICIENCY =
            required("charge_efficiency", EFFICIENCY, "The share of what it takes that is stored.");
    private static final Key<Double> DISCHARGE_EFFICIENCY =
            required("discharge_efficiency", EFFICIENCY, "The share of what leaves the store that reaches the bus.");
    private static final Key<Double> CYCLES =
            optional("cycles_per_day", POSITIVE, 1.0, "How often it can be emptied on a parallel stage.");
    private static final Key<Double> COST = optional("cost_per_mwh", PER_MWH, 0.0, "Of each MWh delivered.");
    static final RegistryFile FILE = RegistryFile.inEitherFormat(
            KIND,
            "batteries",
            RegistryFile.BUS,
            ENERGY.maxKey(),
            ENERGY.minKey(),
            INITIAL,
            CHARGE,
            DISCHARGE,
            CHARGE_EFFICIENCY,
            DISCHARGE_EFFICIENCY,
            CYCLES,
            COST);

    private static final OverrideTable.Layout BOUNDS = new OverrideTable.Layout(
            "battery_bounds",
            KIND,
            Column.integer("battery_id"),
            List.of(CHARGE.column(), DISCHARGE.column()),
            List.of(ENERGY.minKey().column(), ENERGY.maxKey().column(), COST.column()));
    static final List<String> TABLES = List.of(BOUNDS.name());

    private BatteryReader() {}

    static List<Battery> read(SystemFiles system) {
        OverrideTable bounds = OverrideTable.read(system, BOUNDS);
        return system.entries(KIND).stream()
                .map(entry -> battery(system, entry, bounds))
                .toList();
    }

    private static Battery battery(SystemFiles system, Entry entry, OverrideTable bounds) {
        Range energy = ENERGY.read(entry.json());
        double charge = entry.read(CHARGE);
        double discharge = entry.read(DISCHARGE);
        double cost = entry.read(COST);
        Stages stages = system.stages();
        List<Battery.AtStage> atStages = stages.each(stage -> {
            if (!system.inService(entry, stage)) {
                List<Double> none = stages.inAllBlocks(stage, 0.0);
                return new Battery.AtStage(false, energy, none, none, cost);
            }
            Overrides overrides = bounds.at(entry.position(), stage);
            return new Battery.AtStage(
                    true,
                    overrides.range(ENERGY, Overrides.WHOLE_STAGE, energy),
                    overrides.byBlock(block -> overrides.value(CHARGE.name(), block, charge)),
                    overrides.byBlock(block -> overrides.value(DISCHARGE.name(), block, discharge)),
                    overrides.value(COST.name(), cost));
        });
        return new Battery(
                entry.id(),
                entry.name(),
                system.bus(entry),
                initial(entry, energy),
                entry.read(CHARGE_EFFICIENCY),
                entry.read(DISCHARGE_EFFICIENCY),
                entry.read(CYCLES),
                atStages);
    }

    private static double initial(Entry entry, Range energy) {
        double initial = entry.read(INITIAL);
        if (initial < energy.min() || initial > energy.max()) {
            String limits = Wording.number(energy.min()) + " to " + Wording.number(energy.max());
            entry.get(INITIAL)
                    .error(
                            "initial-energy-out-of-range",
                            "is " + Wording.number(initial) + ", but the battery stores from " + limits + " MWh");
        } else if (Range.isUnlimited(initial)) {
            entry.get(INITIAL)
                    .error(
                            RangeKeys.NO_LIMIT_RULE,
                            "is " + Wording.number(initial) + ", but only a maximum may stand for no limit");
        }
        return initial;
    }
}
