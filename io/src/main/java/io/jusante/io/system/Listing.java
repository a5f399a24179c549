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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The entries of one registry file, by ascending id. */
public record Listing(Registry registry, List<Entry> entries) {

    public static final int MOST_ENTITIES = 50_000;

    public static Listing read(CaseFiles files, Dialect dialect, RegistryFile file) {
        EntityKind kind = file.kind();
        JsonValue array = file.listIn(files);
        List<JsonValue> items =
                files.exists(kind.file()) ? JsonLists.atMost(array.required(), MOST_ENTITIES, "entries") : List.of();
        if (kind.equals(EntityKind.BUS) && items.isEmpty() && array.isSound()) {
            array.error("empty-list", "is empty, but a system needs at least one bus");
        }
        boolean complete = array.isSound();
        Map<Integer, JsonValue> byId = new TreeMap<>();
        for (JsonValue item : items) {
            Optional<Integer> id = item.find(RegistryFile.ID);
            if (id.isEmpty()) {
                complete = false;
                item.skipRest();
            } else if (byId.putIfAbsent(id.get(), item) != null) {
                item.error("repeated-id", "another " + kind.noun() + " has id " + id.get(), "give each its own id");
                item.skipRest();
            }
        }
        List<Entry> entries = new ArrayList<>();
        byId.forEach((id, json) -> entries.add(entry(entries.size(), id, json, file, dialect)));
        List<Registry.Entry> index = entries.stream()
                .map(entry -> new Registry.Entry(entry.id(), entry.name(), entry.service()))
                .toList();
        return new Listing(new Registry(kind, index, complete, files.findings()), entries);
    }

    private static Entry entry(int position, int id, JsonValue json, RegistryFile file, Dialect dialect) {
        EntityKind kind = file.kind();
        String name = json.named(kind.noun() + " " + id).read(RegistryFile.NAME);
        if (!name.isEmpty()) {
            json.named(kind.noun() + " " + id + " (" + name + ")");
        }
        Service service = kind.equals(EntityKind.BUS) ? Service.ALWAYS : service(json);
        return new Entry(position, id, name, service, startDate(json, file, dialect), json);
    }

    private static Service service(JsonValue json) {
        Integer entry = json.find(RegistryFile.ENTRY_STAGE).orElse(null);
        Integer exit = json.find(RegistryFile.EXIT_STAGE).orElse(null);
        if (entry != null && exit != null && entry >= exit) {
            json.get(RegistryFile.EXIT_STAGE)
                    .error(
                            "ends-before-start",
                            "is " + exit + ", but must be after entry_stage_id " + entry,
                            "the exit stage is the first one out of service");
        }
        return new Service(entry, exit);
    }

    private static LocalDate startDate(JsonValue json, RegistryFile file, Dialect dialect) {
        if (dialect.isCurrent()) {
            return json.find(file.startDate()).orElse(LocalDate.EPOCH);
        }
        JsonValue value = json.get(RegistryFile.START_DATE);
        if (value.isPresent()) {
            value.error(
                    "mixed-formats",
                    "belongs to the current format, but no bus has one, so the case is read as the classic format",
                    "give every entity an " + value.key() + ", or none");
        }
        return LocalDate.EPOCH;
    }
}
