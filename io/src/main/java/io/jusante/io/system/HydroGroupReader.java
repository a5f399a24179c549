package io.jusante.io.system;

import io.jusante.engine.model.HydroGroup;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the named groups of hydro plants. */
public final class HydroGroupReader {
    public static final String FILE = "system/hydro_groups.json";

    private final Registry hydros;
    private final Stages stages;

    private HydroGroupReader(SystemFiles system) {
        hydros = system.hydros();
        stages = system.stages();
    }

    /** By ascending id. */
    static List<HydroGroup> read(SystemFiles system) {
        if (!system.files().exists(FILE)) {
            return List.of();
        }
        HydroGroupReader reader = new HydroGroupReader(system);
        JsonValue list = system.files().json(FILE).get("hydro_groups").required();
        Map<Integer, HydroGroup> byId = new TreeMap<>();
        for (JsonValue json : JsonLists.atMost(list, Listing.MOST_ENTITIES, "groups")) {
            HydroGroup group = reader.group(json);
            if (json.get("id").isSound() && byId.putIfAbsent(group.id(), group) != null) {
                json.error("repeated-id", "another group has id " + group.id(), "give each its own id");
            }
        }
        return List.copyOf(byId.values());
    }

    private HydroGroup group(JsonValue json) {
        int id = json.get("id").integer();
        String name = json.get("name").text();
        if (json.isSound()) {
            json.named("group " + id + " (" + name + ")");
        }
        Map<Integer, HydroGroup.Member> members = new TreeMap<>();
        for (JsonValue member : JsonLists.atLeastOne(json.get("hydros"), Listing.MOST_ENTITIES, "plants")) {
            int hydro = hydros.resolve(member.get("hydro_id"));
            HydroGroup.Member read = new HydroGroup.Member(hydro, weightsByStage(member));
            if (hydro != Registry.UNKNOWN && members.putIfAbsent(hydro, read) != null) {
                member.error(
                        "repeated-id",
                        hydros.describe(hydro) + " is in this group twice",
                        "keep one entry, with the sum of the productivities");
            }
        }
        return new HydroGroup(id, name, List.copyOf(members.values()));
    }

    private List<HydroGroup.Weights> weightsByStage(JsonValue member) {
        Map<Integer, HydroGroup.Weights> changes = new HashMap<>();
        for (JsonValue change : member.get("changes").optionalItems()) {
            int stage = stages.resolve(change.get("start_stage_id"));
            HydroGroup.Weights weights = weights(change);
            if (stage != Stages.UNKNOWN && changes.putIfAbsent(stage, weights) != null) {
                change.error("repeated-id", "another change starts at stage " + stages.id(stage), "merge the two");
            }
        }
        List<HydroGroup.Weights> byStage = new ArrayList<>();
        HydroGroup.Weights current = weights(member);
        for (int stage = 0; stage < stages.count(); stage++) {
            HydroGroup.Weights change = changes.get(stage);
            if (change != null) {
                current = new HydroGroup.Weights(
                        change.storage() == null ? current.storage() : change.storage(),
                        change.inflow() == null ? current.inflow() : change.inflow());
            }
            byStage.add(current);
        }
        return byStage;
    }

    private static HydroGroup.Weights weights(JsonValue json) {
        return new HydroGroup.Weights(
                json.get("storage_productivity_mw_per_m3s")
                        .optionalNumber(Limit.NON_NEGATIVE)
                        .orElse(null),
                json.get("inflow_productivity_mw_per_m3s")
                        .optionalNumber(Limit.NON_NEGATIVE)
                        .orElse(null));
    }
}
