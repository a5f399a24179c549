package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.DATE;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonTypes;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import java.time.LocalDate;
import java.util.List;

/** The file that lists the entities of one kind, with the keys that all kinds share. */
record RegistryFile(EntityKind kind, Key<List<JsonValue>> list, JsonFile json) {
    static final Key<Integer> ID = required("id", INTEGER, "Unique within this list.");
    static final Key<String> NAME = required("name", TEXT, "The name shown in results.");
    static final Key<LocalDate> START_DATE = optional(
                    "operational_start_date", DATE, "Marks the current format. It does not decide service.")
            .requiredIn(Dialect.CURRENT);
    static final Key<Integer> ENTRY_STAGE = optional("entry_stage_id", INTEGER, "The first stage in service.");
    static final Key<Integer> EXIT_STAGE = optional("exit_stage_id", INTEGER, "The first stage out of service.");
    static final Key<Integer> BUS = required("bus_id", INTEGER, "The bus that it is connected to.");

    /** Entities other than buses can enter and leave service. */
    static RegistryFile of(EntityKind kind, String listName, Key<?>... own) {
        List<Key<?>> common = kind == EntityKind.BUS
                ? List.of(ID, NAME, START_DATE)
                : List.of(ID, NAME, START_DATE, ENTRY_STAGE, EXIT_STAGE);
        Key<List<JsonValue>> list =
                required(listName, JsonTypes.list(object(common, own)), "The order of entries does not matter.");
        return new RegistryFile(kind, list, JsonFile.of(kind.file(), list));
    }

    /** No case is without the file. */
    RegistryFile inEveryCase() {
        return new RegistryFile(kind, list, json.required());
    }

    JsonValue listIn(CaseFiles files) {
        return files.json(json).get(list);
    }
}
