package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.Plant.UnitGroup;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a hydro plant's unit groups, and gathers those on one bus into a cell. */
public final class UnitGroups {
    public static final Key<List<JsonValue>> KEY = optional(
                    "unit_groups",
                    list(object(Turbines.KEYS, RegistryFile.ID, RegistryFile.NAME, RegistryFile.BUS)),
                    "The plant's units, and the bus that each group of them feeds.")
            .requiredIn(Dialect.CURRENT);

    /** Limits that are meant to add up may miss by rounding. */
    private static final double TOLERANCE = 1e-9;

    private UnitGroups() {}

    /** By id. */
    public static List<UnitGroup> read(SystemFiles system, Entry plant, Turbines whole) {
        JsonValue list = plant.get(KEY);
        Map<Integer, UnitGroup> byId = new TreeMap<>();
        List<JsonValue> entries = plant.json().items(KEY);
        for (JsonValue json : entries) {
            json.read(RegistryFile.NAME);
            int bus = system.buses().resolve(json.get(RegistryFile.BUS));
            UnitGroup group = new UnitGroup(json.read(RegistryFile.ID), bus, Turbines.read(json));
            if (json.get(RegistryFile.ID).isSound() && byId.putIfAbsent(group.id(), group) != null) {
                json.error("repeated-id", "id " + group.id() + " is used by another unit group of the plant too");
            }
        }
        List<UnitGroup> groups = List.copyOf(byId.values());
        if (entries.isEmpty() && system.dialect().isCurrent()) {
            list.error("empty-list", "is empty, but must hold the group that gives the plant's bus");
        }
        if (!groups.isEmpty() && list.isSound()) {
            checkSums(list, groups, Turbines.FLOW, Turbines::flowM3s, whole);
            checkSums(list, groups, Turbines.POWER, Turbines::powerMw, whole);
        }
        return groups;
    }

    /** By bus. */
    public static List<HydroCell> cells(List<UnitGroup> groups) {
        Map<Integer, Double> flowByBus = new TreeMap<>();
        groups.forEach(
                group -> flowByBus.merge(group.bus(), group.turbines().flowM3s().max(), Double::sum));
        double total = flowByBus.values().stream().reduce(0.0, Double::sum);
        return flowByBus.entrySet().stream()
                .map(cell -> new HydroCell(cell.getKey(), total > 0 ? cell.getValue() / total : 0))
                .toList();
    }

    public static boolean exceeds(double value, double limit) {
        return value > limit + TOLERANCE * Math.max(1, limit) && !Range.isUnlimited(limit);
    }

    private static void checkSums(
            JsonValue list, List<UnitGroup> groups, RangeKeys keys, Function<Turbines, Range> limit, Turbines whole) {
        Range plant = limit.apply(whole);
        Range sum =
                Range.sum(groups.stream().map(UnitGroup::turbines).map(limit).toList());
        if (exceeds(sum.max(), plant.max())) {
            report(list, groups, mismatch(keys.max(), sum.max(), "more", plant.max()));
        }
        if (exceeds(plant.min(), Math.max(0, sum.min()))) {
            report(list, groups, mismatch(keys.min(), sum.min(), "less", plant.min()));
        }
    }

    private static String mismatch(String key, double sum, String comparison, double ofPlant) {
        return "the groups have a %s of %s in all, which is %s than the plant's %s"
                .formatted(key, Wording.number(sum), comparison, Wording.number(ofPlant));
    }

    /** With one group there is no doubt what is meant. */
    private static void report(JsonValue list, List<UnitGroup> groups, String mismatch) {
        if (groups.size() == 1) {
            list.warning("unit-group-sums", mismatch + "; the plant's holds");
        } else {
            list.error("unit-group-sums", mismatch, "make the groups' limits add up to the plant's");
        }
    }
}
