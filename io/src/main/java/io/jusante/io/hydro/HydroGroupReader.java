package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.MW_PER_M3S;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.HydroGroup;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Listing;
import io.jusante.io.system.RegistryFile;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the named groups of hydro plants. */
public final class HydroGroupReader {
    private static final Key<Double> STORAGE = optional(
            "storage_productivity_mw_per_m3s",
            MW_PER_M3S,
            "Weighs the stored water (default: the sum down the cascade).");
    private static final Key<Double> INFLOW = optional(
            "inflow_productivity_mw_per_m3s",
            MW_PER_M3S,
            "Weighs the incremental inflow (default: the sum down the cascade).");
    private static final Key<Integer> START_STAGE =
            required("start_stage_id", INTEGER, "The first stage with these values.");
    private static final Key<List<JsonValue>> CHANGES =
            optional("changes", entries(START_STAGE, STORAGE, INFLOW), "Other productivities, from some stage on.");
    private static final Key<?> MEMBERS = required(
            "hydros",
            entries(Registry.HYDRO_ID, STORAGE, INFLOW, CHANGES),
            "The plants. One may be in several groups.");
    private static final Key<?> GROUPS = required(
            "hydro_groups",
            entries(RegistryFile.ID, RegistryFile.NAME, MEMBERS),
            "Plants whose stored and inflow energy are reported together.");
    public static final JsonFile FILE = JsonFile.of("system/hydro_groups.json", GROUPS);

    private final Registry hydros;
    private final Stages stages;

    private HydroGroupReader(SystemFiles system) {
        hydros = system.hydros();
        stages = system.stages();
    }

    /** By ascending id. */
    public static List<HydroGroup> read(SystemFiles system) {
        if (!system.files().exists(FILE.name())) {
            return List.of();
        }
        HydroGroupReader reader = new HydroGroupReader(system);
        JsonValue list = system.files().json(FILE).get(GROUPS).required();
        Map<Integer, HydroGroup> byId = new TreeMap<>();
        for (JsonValue json : JsonLists.atMost(list, Listing.MOST_ENTITIES, "groups")) {
            HydroGroup group = reader.group(json);
            if (json.get(RegistryFile.ID).isSound() && byId.putIfAbsent(group.id(), group) != null) {
                json.error("repeated-id", "another group has id " + group.id(), "give each its own id");
            }
        }
        return List.copyOf(byId.values());
    }

    private HydroGroup group(JsonValue json) {
        int id = json.read(RegistryFile.ID);
        String name = json.read(RegistryFile.NAME);
        if (json.isSound()) {
            json.named("group " + id + " (" + name + ")");
        }
        Map<Integer, HydroGroup.Member> members = new TreeMap<>();
        for (JsonValue member : JsonLists.atLeastOne(json.get(MEMBERS), Listing.MOST_ENTITIES, "plants")) {
            int hydro = hydros.resolve(member.get(Registry.HYDRO_ID));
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
        for (JsonValue change : member.items(CHANGES)) {
            int stage = stages.resolve(change.get(START_STAGE));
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
                json.find(STORAGE).orElse(null), json.find(INFLOW).orElse(null));
    }
}
