package io.jusante.io.system;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.findings.Findings;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What every reader of equipment works from: the files, their dialect, the stages and the registries. */
public record SystemFiles(
        CaseFiles files, Dialect dialect, Stages stages, Map<EntityKind, Listing> listings, boolean cobreCompat) {

    public Findings findings() {
        return files.findings();
    }

    public Registry registry(EntityKind kind) {
        return Objects.requireNonNull(listings.get(kind)).registry();
    }

    public List<Entry> entries(EntityKind kind) {
        return Objects.requireNonNull(listings.get(kind)).entries();
    }

    public Registry hydros() {
        return registry(EntityKind.HYDRO);
    }

    public Registry buses() {
        return registry(EntityKind.BUS);
    }

    public int bus(Entry entry) {
        return buses().resolve(entry.get(RegistryFile.BUS));
    }

    public boolean inService(Entry entry, int stage) {
        return entry.service().covers(stages.id(stage));
    }
}
