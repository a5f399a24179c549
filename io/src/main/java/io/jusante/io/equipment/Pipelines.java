package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.NO_ENTRIES;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.either;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.InitialConditions.Pipeline;
import io.jusante.io.calendar.DateRanges;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.SystemFiles;
import java.util.List;

/** Reads what the GNL plants have been committed to before the study. */
final class Pipelines {

    static final Key<Integer> THERMAL = required("thermal_id", INTEGER, "A plant whose output is ordered ahead.");
    private static final Key<Integer> OFFSET = required("stage_offset", INDEX, "0 is the first stage.");
    private static final Key<Double> COMMITTED = required("committed_mw", NUMBER.in("MW"), "The output ordered.");
    private static final Key<?> VALUES =
            required("values_mw", list(NUMBER.in("MW")), "One value for each of the first stages.");
    private static final JsonType<?> WINDOW =
            object(THERMAL, DateRanges.START, DateRanges.END, CommitmentWindows.VALUE);

    static final Key<?> PIPELINE = optional(
            "gnl_pipeline",
            entries(THERMAL, OFFSET, COMMITTED).inCurrent(NO_ENTRIES),
            "Thermal output ordered before the study.");
    static final Key<?> PAST = optional(
            "past_anticipated_commitments",
            list(either(object(THERMAL, VALUES), WINDOW).inCurrent(WINDOW)),
            "Thermal output ordered before the study.");

    private final SystemFiles system;
    private final List<PipelineBuilder> plants;

    private Pipelines(SystemFiles system, List<Thermal> thermals) {
        this.system = system;
        plants = system.entries(EntityKind.THERMAL).stream()
                .map(entry -> new PipelineBuilder(system, entry, thermals.get(entry.position())))
                .toList();
    }

    /** By thermal. */
    static List<Pipeline> read(SystemFiles system, List<Thermal> thermals, JsonValue root) {
        Pipelines reader = new Pipelines(system, thermals);
        JsonValue pipeline = root.get(PIPELINE);
        if (KeyRules.isUsed(pipeline) && KeyRules.classicOnly(pipeline, "use " + PAST.name())) {
            pipeline.items().forEach(reader::addPipelineEntry);
        }
        JsonValue past = root.get(PAST);
        past.optionalItems().forEach(reader::addPastEntry);
        if (system.dialect().isCurrent() && past.isSound() && pipeline.isSound()) {
            reader.plants.forEach(plant -> plant.requireAll(past));
        }
        return reader.plants.stream().map(PipelineBuilder::build).toList();
    }

    private void addPipelineEntry(JsonValue entry) {
        int thermal = LeadReader.resolve(system, entry, THERMAL);
        JsonValue offset = entry.get(OFFSET);
        // The range depends on the plant.
        int ahead = offset.as(INTEGER);
        entry.read(COMMITTED);
        if (thermal != Registry.UNKNOWN && offset.isSound()) {
            plants.get(thermal).addOffset(offset, ahead, entry.get(COMMITTED));
        }
    }

    private void addPastEntry(JsonValue entry) {
        int thermal = LeadReader.resolve(system, entry, THERMAL);
        JsonValue values = entry.get(VALUES);
        if (thermal == Registry.UNKNOWN) {
            entry.skipRest();
        } else if (!values.isPresent()) {
            plants.get(thermal).addWindow(entry);
        } else if (KeyRules.classicOnly(values, "give start_date, end_date and value_mw")) {
            plants.get(thermal).addValues(values);
        }
    }
}
