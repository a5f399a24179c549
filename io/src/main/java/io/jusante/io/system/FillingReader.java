package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.system.Plant.Filling;
import org.jspecify.annotations.Nullable;

/** Reads the period in which a hydro plant fills its dead volume. */
public final class FillingReader {
    public static final Key<Double> RATE =
            optional("filling_min_rate_m3s", M3S, 0.0, "The pace of filling that sets a storage floor for each stage.");
    public static final Key<Double> INFLOW =
            optional("filling_inflow_m3s", M3S, 0.0, "The inflow held back.").classicOnly("use " + RATE.name());
    private static final Key<?> START = required("start_stage_id", INTEGER, "The first stage of filling.");
    public static final Key<?> KEY =
            optional("filling", object(START, INFLOW, RATE), "The filling of its dead volume, up to entry_stage_id.");

    private FillingReader() {}

    public static @Nullable Filling read(SystemFiles system, Entry entry) {
        JsonValue json = entry.get(KEY);
        boolean current = system.dialect().isCurrent();
        if (current ? !KeyRules.isUsed(json) : !json.isPresent()) {
            return null;
        }
        double inflow = json.read(INFLOW);
        double rate = json.read(RATE);
        boolean byFloors = current || rate > 0;
        if (rate > 0 && inflow > 0 && json.isSound()) {
            json.error(
                    "two-filling-rules",
                    "has both %s %s and %s %s"
                            .formatted(INFLOW.name(), Wording.number(inflow), RATE.name(), Wording.number(rate)),
                    "keep one of the two");
        }
        Integer exitId = entry.service().exitStageId();
        if (byFloors && exitId != null) {
            entry.get(RegistryFile.EXIT_STAGE)
                    .error(
                            "filling-with-exit",
                            "is " + exitId + ", but a plant with a filling cannot leave service",
                            "remove it");
        }
        double m3s = byFloors ? rate : inflow;
        int start = system.stages().resolve(json.get(START));
        if (start == Stages.UNKNOWN) {
            return new Filling(0, 0, m3s, byFloors);
        }
        int startId = system.stages().id(start);
        Integer entryId = entry.service().entryStageId();
        if (entryId != null && entryId > startId) {
            return new Filling(startId, entryId, m3s, byFloors);
        }
        if (entry.get(RegistryFile.ENTRY_STAGE).isSound()) {
            json.error(
                    "filling-without-later-entry",
                    "starts at stage " + startId + ", so the plant needs a later entry_stage_id, but "
                            + (entryId == null ? "it has none" : "that is " + entryId),
                    "set entry_stage_id to the first stage at which the plant operates");
        }
        return new Filling(0, 0, m3s, byFloors);
    }
}
