package io.jusante.io.system;

import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.registry.Service;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The entries of one registry file, by ascending id. */
record Listing(Registry registry, List<Entry> entries) {

    static final String START_DATE = "operational_start_date";
    static final int MOST_ENTITIES = 50_000;

    private static final Set<EntityKind> REQUIRED =
            EnumSet.of(EntityKind.BUS, EntityKind.LINE, EntityKind.HYDRO, EntityKind.THERMAL);

    static Listing read(CaseFiles files, Dialect dialect, EntityKind kind) {
        JsonValue array = array(files, kind);
        List<JsonValue> items =
                files.exists(kind.file()) ? JsonLists.atMost(array.required(), MOST_ENTITIES, "entries") : List.of();
        if (kind == EntityKind.BUS && items.isEmpty() && array.isSound()) {
            array.error("empty-list", "is empty, but a system needs at least one bus");
        }
        boolean complete = array.isSound();
        Map<Integer, JsonValue> byId = new TreeMap<>();
        for (JsonValue item : items) {
            Optional<Integer> id = item.get("id").required().optionalInteger();
            if (id.isEmpty()) {
                complete = false;
                item.skipRest();
            } else if (byId.putIfAbsent(id.get(), item) != null) {
                item.error("repeated-id", "another " + kind.noun() + " has id " + id.get(), "give each its own id");
                item.skipRest();
            }
        }
        List<Entry> entries = new ArrayList<>();
        byId.forEach((id, json) -> entries.add(entry(entries.size(), id, json, kind, dialect)));
        List<Registry.Entry> index = entries.stream()
                .map(entry -> new Registry.Entry(entry.id(), entry.name(), entry.service()))
                .toList();
        return new Listing(new Registry(kind, index, complete, files.findings()), entries);
    }

    static JsonValue array(CaseFiles files, EntityKind kind) {
        JsonValue root = REQUIRED.contains(kind) ? files.requiredJson(kind.file()) : files.json(kind.file());
        return root.get(
                switch (kind) {
                    case BUS -> "buses";
                    case LINE -> "lines";
                    case HYDRO -> "hydros";
                    case THERMAL -> "thermals";
                    case NON_CONTROLLABLE -> "non_controllable_sources";
                    case PUMPING_STATION -> "pumping_stations";
                    case CONTRACT -> "contracts";
                });
    }

    private static Entry entry(int position, int id, JsonValue json, EntityKind kind, Dialect dialect) {
        String name = json.named(kind.noun() + " " + id).get("name").text();
        if (!name.isEmpty()) {
            json.named(kind.noun() + " " + id + " (" + name + ")");
        }
        Service service = kind == EntityKind.BUS ? Service.ALWAYS : service(json);
        return new Entry(position, id, name, service, startDate(json.get(START_DATE), dialect), json);
    }

    private static Service service(JsonValue json) {
        Integer entry = json.get("entry_stage_id").optionalInteger().orElse(null);
        Integer exit = json.get("exit_stage_id").optionalInteger().orElse(null);
        if (entry != null && exit != null && entry >= exit) {
            json.get("exit_stage_id")
                    .error(
                            "ends-before-start",
                            "is " + exit + ", but must be after entry_stage_id " + entry,
                            "the exit stage is the first one out of service");
        }
        return new Service(entry, exit);
    }

    private static LocalDate startDate(JsonValue value, Dialect dialect) {
        if (dialect.isCurrent()) {
            return value.date();
        }
        if (value.isPresent()) {
            value.error(
                    "mixed-formats",
                    "belongs to the current format, but no bus has one, so the case is read as the classic format",
                    "give every entity an " + START_DATE + ", or none");
        }
        return LocalDate.EPOCH;
    }
}
