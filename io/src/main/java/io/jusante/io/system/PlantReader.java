package io.jusante.io.system;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.options.KeyRules;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant.Diversion;
import io.jusante.io.system.Plant.Filling;
import io.jusante.io.system.Plant.Turbines;
import io.jusante.io.system.Plant.UnitGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a hydro plant's links and limits from {@code hydros.json}. */
final class PlantReader {

    static final RangeKeys STORAGE = RangeKeys.nonNegative("storage_hm3");
    static final RangeKeys OUTFLOW = RangeKeys.nonNegative("outflow_m3s");
    static final RangeKeys TURBINED = RangeKeys.nonNegative("turbined_m3s");
    static final RangeKeys GENERATION = new RangeKeys("min_generation_mw", "max_generation_mw", Limit.ANY);
    static final String FILLING_INFLOW = "filling_inflow_m3s";
    static final String FILLING_RATE = "filling_min_rate_m3s";
    static final String FILLING_RATE_FEATURE = "filling by storage floors (filling_min_rate_m3s)";

    private final SystemFiles system;
    private final Entry entry;

    private PlantReader(SystemFiles system, Entry entry) {
        this.system = system;
        this.entry = entry;
    }

    static List<Plant> read(SystemFiles system) {
        return system.entries(EntityKind.HYDRO).stream()
                .map(entry -> new PlantReader(system, entry).plant())
                .toList();
    }

    private Plant plant() {
        KeyRules.refuseIfUsed(entry.get("travel_time_hours"), "water travel times", "remove it");
        UnitGroup group = unitGroup();
        JsonValue downstream = entry.get("downstream_id");
        return new Plant(
                entry,
                bus(group),
                downstream.isPresent() ? system.hydros().resolve(downstream) : Registry.UNKNOWN,
                STORAGE.read(entry.get("reservoir")),
                OUTFLOW.readOpenEnded(entry.get("outflow")),
                turbines(entry.get("generation")),
                group,
                diversion(entry.get("diversion")),
                filling(entry.get("filling")));
    }

    private int bus(@Nullable UnitGroup group) {
        JsonValue own = entry.get("bus_id");
        boolean hasOwn = KeyRules.classicOnly(own, system.dialect(), "give the bus in unit_groups");
        if (group == null) {
            return system.dialect().isCurrent() ? Registry.UNKNOWN : system.bus(entry);
        }
        if (hasOwn && system.bus(entry) != group.bus()) {
            own.error("two-buses", "differs from the bus_id of the plant's unit group", "keep one of the two");
        }
        return group.bus();
    }

    private @Nullable UnitGroup unitGroup() {
        JsonValue list = entry.get("unit_groups");
        List<JsonValue> groups = system.dialect().isCurrent() ? list.items() : list.optionalItems();
        if (groups.isEmpty()) {
            if (system.dialect().isCurrent()) {
                list.error("empty-list", "is empty, but must hold the group that gives the plant's bus");
            }
            return null;
        }
        if (groups.size() > 1) {
            KeyRules.refuse(list, "more than one unit group in a plant", "merge the groups into one");
        }
        JsonValue group = groups.getFirst();
        group.get("name").text();
        return new UnitGroup(group.get("id").integer(), system.buses().resolve(group.get("bus_id")), turbines(group));
    }

    private static Turbines turbines(JsonValue json) {
        return new Turbines(TURBINED.read(json), GENERATION.read(json));
    }

    private @Nullable Diversion diversion(JsonValue json) {
        if (!json.isPresent()) {
            return null;
        }
        return new Diversion(
                system.hydros().resolve(json.get("downstream_id")),
                json.get("max_flow_m3s").number(Limit.NON_NEGATIVE));
    }

    private @Nullable Filling filling(JsonValue json) {
        if (system.dialect().isCurrent()) {
            KeyRules.refuseIfUsed(json, "filling in the current format, which sets storage floors", null);
            return KeyRules.isUsed(json) ? new Filling(0, 0, 0) : null;
        }
        if (!json.isPresent()) {
            return null;
        }
        KeyRules.refuseIfUsed(json.get(FILLING_RATE), FILLING_RATE_FEATURE, "use " + FILLING_INFLOW);
        double inflow = json.get(FILLING_INFLOW).numberOr(0, Limit.NON_NEGATIVE);
        int start = system.stages().resolve(json.get("start_stage_id"));
        if (start == Stages.UNKNOWN) {
            return new Filling(0, 0, inflow);
        }
        int startId = system.stages().id(start);
        Integer entryId = entry.service().entryStageId();
        if (entryId != null && entryId > startId) {
            return new Filling(startId, entryId, inflow);
        }
        if (entry.get("entry_stage_id").isSound()) {
            json.error(
                    "filling-without-later-entry",
                    "starts at stage " + startId + ", so the plant needs a later entry_stage_id, but "
                            + (entryId == null ? "it has none" : "that is " + entryId),
                    "set entry_stage_id to the first stage at which the plant operates");
        }
        return new Filling(0, 0, inflow);
    }
}
