package io.jusante.io.system;

import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Findings;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** What every reader of equipment works from: the files, their dialect, the stages and the registries. */
final class SystemFiles {

    private final CaseFiles files;
    private final Dialect dialect;
    private final Stages stages;
    private final Map<EntityKind, Listing> listings;

    SystemFiles(CaseFiles files, Dialect dialect, Stages stages, Map<EntityKind, Listing> listings) {
        this.files = files;
        this.dialect = dialect;
        this.stages = stages;
        this.listings = listings;
    }

    CaseFiles files() {
        return files;
    }

    Findings findings() {
        return files.findings();
    }

    Dialect dialect() {
        return dialect;
    }

    Stages stages() {
        return stages;
    }

    Registry registry(EntityKind kind) {
        return Objects.requireNonNull(listings.get(kind)).registry();
    }

    List<Entry> entries(EntityKind kind) {
        return Objects.requireNonNull(listings.get(kind)).entries();
    }

    /** The position of the entity that a required id names, or {@link Registry#UNKNOWN} after an error. */
    int reference(JsonValue id, EntityKind kind) {
        OptionalInt value = id.required().optionalInteger();
        return value.isEmpty() ? Registry.UNKNOWN : registry(kind).resolve(value.getAsInt(), id.place(), findings());
    }

    int reference(Row row, String column, EntityKind kind) {
        int id = row.integer(column);
        int position = registry(kind).position(id);
        // Naming a row is dear, so it waits until there is something to report.
        return position != Registry.UNKNOWN ? position : registry(kind).resolve(id, row.place(), findings());
    }

    /** The position of the stage that a required id names, or {@link Stages#UNKNOWN} after an error. */
    int stage(JsonValue id) {
        OptionalInt value = id.required().optionalInteger();
        return value.isEmpty() ? Stages.UNKNOWN : stages.resolve(value.getAsInt(), id::place, findings());
    }

    int stage(Row row, String column) {
        return stages.resolve(row.integer(column), row::place, findings());
    }

    int bus(Entry entry) {
        return reference(entry.get("bus_id"), EntityKind.BUS);
    }

    boolean inService(Entry entry, int stage) {
        return entry.service().covers(stages.id(stage));
    }
}
