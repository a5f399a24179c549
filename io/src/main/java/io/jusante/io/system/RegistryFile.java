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
public record RegistryFile(EntityKind kind, Key<LocalDate> startDate, Key<List<JsonValue>> list, JsonFile json) {
    public static final Key<Integer> ID = required("id", INTEGER, "Unique within this list.");
    public static final Key<String> NAME = required("name", TEXT, "The name shown in results.");
    public static final Key<LocalDate> START_DATE = optional(
                    "operational_start_date", DATE, "Marks the current format. It does not decide service.")
            .requiredIn(Dialect.CURRENT);
    public static final Key<Integer> ENTRY_STAGE = optional("entry_stage_id", INTEGER, "The first stage in service.");
    public static final Key<Integer> EXIT_STAGE = optional("exit_stage_id", INTEGER, "The first stage out of service.");
    public static final Key<Integer> BUS = required("bus_id", INTEGER, "The bus that it is connected to.");

    /** Entities other than buses can enter and leave service. */
    public static RegistryFile of(EntityKind kind, String listName, Key<?>... own) {
        return of(kind, START_DATE, listName, own);
    }

    /** For a kind that Cobre lacks, whose file is the same in both formats: its entities need no start date. */
    public static RegistryFile inEitherFormat(EntityKind kind, String listName, Key<?>... own) {
        return of(kind, START_DATE.asOptional(), listName, own);
    }

    private static RegistryFile of(EntityKind kind, Key<LocalDate> startDate, String listName, Key<?>... own) {
        List<Key<?>> common = kind.equals(EntityKind.BUS)
                ? List.of(ID, NAME, startDate)
                : List.of(ID, NAME, startDate, ENTRY_STAGE, EXIT_STAGE);
        Key<List<JsonValue>> list =
                required(listName, JsonTypes.list(object(common, own)), "The order of entries does not matter.");
        return new RegistryFile(kind, startDate, list, JsonFile.of(kind.file(), list));
    }

    /** No case is without the file. */
    public RegistryFile inEveryCase() {
        return new RegistryFile(kind, startDate, list, json.required());
    }

    public JsonValue listIn(CaseFiles files) {
        return files.json(json).get(list);
    }
}
