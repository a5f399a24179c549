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
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.InitialConditions.Pipeline;
import io.jusante.engine.model.Range;
import io.jusante.io.calendar.DateRanges;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what the GNL plants have been committed to before the study. */
final class Pipelines {

    private static final Key<Integer> THERMAL =
            required("thermal_id", INTEGER, "A plant whose output is ordered ahead.");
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

    private record Slot(int thermal, int offset) {}

    private final SystemFiles system;
    private final List<Thermal> thermals;
    private final Map<Slot, Double> committedMw = new HashMap<>();
    private final CommitmentWindows windows;

    private Pipelines(SystemFiles system, List<Thermal> thermals) {
        this.system = system;
        this.thermals = thermals;
        this.windows = new CommitmentWindows(system.stages());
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
        boolean required =
                system.dialect().isCurrent() && system.stages().areSound() && past.isSound() && pipeline.isSound();
        return IntStream.range(0, thermals.size())
                .mapToObj(thermal -> reader.pipeline(thermal, required ? past : null))
                .toList();
    }

    private void addPipelineEntry(JsonValue entry) {
        int thermal = thermal(entry);
        JsonValue offset = entry.get(OFFSET);
        // The range depends on the plant.
        int ahead = offset.as(INTEGER);
        JsonValue mw = entry.get(COMMITTED);
        entry.read(COMMITTED);
        if (thermal == Registry.UNKNOWN || !offset.isSound()) {
            return;
        }
        int lead = thermals.get(thermal).leadStages();
        if (ahead < 0 || ahead > lead) {
            offset.error(
                    "offset-out-of-range",
                    "is " + ahead + ", but must lie between 0 and the plant's lag_stages " + lead,
                    "the first stage has offset 0");
        } else if (ahead == lead && system.stages().isInCycle(0)) {
            offset.error(
                    "fixed-order-in-cycle",
                    "fixes the order of the first stage, which the cyclic horizon repeats",
                    "remove the entry, or start the cycle at a later stage");
        } else {
            commit(thermal, ahead, mw);
        }
    }

    private void addPastEntry(JsonValue entry) {
        int thermal = thermal(entry);
        JsonValue values = entry.get(VALUES);
        if (thermal == Registry.UNKNOWN) {
            entry.skipRest();
        } else if (!values.isPresent()) {
            JsonValue mw = entry.get(CommitmentWindows.VALUE);
            windows.stagesCovered(entry, thermals.get(thermal)).forEach(ahead -> commit(thermal, ahead, mw));
        } else if (KeyRules.classicOnly(values, "give start_date, end_date and value_mw")) {
            List<JsonValue> items = values.items();
            int lead = thermals.get(thermal).leadStages();
            if (items.size() != lead) {
                values.error(
                        "commitment-count",
                        "has " + items.size() + " values, but the plant has " + lead + " lead stages");
            }
            for (int ahead = 0; ahead < Math.min(lead, items.size()); ahead++) {
                commit(thermal, ahead, items.get(ahead));
            }
        }
    }

    /** The plant that an entry names, or {@link Registry#UNKNOWN} if that is no GNL plant. */
    private int thermal(JsonValue entry) {
        int thermal = system.registry(EntityKind.THERMAL).resolve(entry.get(THERMAL));
        if (thermal == Registry.UNKNOWN) {
            return thermal;
        }
        entry.named(entry.place().within() + " for " + describe(thermal));
        if (!ThermalReader.hasSoundLead(system.entries(EntityKind.THERMAL).get(thermal))) {
            return Registry.UNKNOWN;
        }
        if (thermals.get(thermal).leadStages() == 0) {
            Key<?> key = system.dialect().isCurrent() ? ThermalReader.ANTICIPATED : ThermalReader.GNL;
            entry.error(
                    "not-anticipated",
                    "the plant has no " + key.name() + " in " + EntityKind.THERMAL.file(),
                    "give it one, or remove this entry");
            return Registry.UNKNOWN;
        }
        return thermal;
    }

    private void commit(int thermal, int ahead, JsonValue value) {
        double mw = value.as(NUMBER);
        if (committedMw.put(new Slot(thermal, ahead), mw) != null) {
            value.error(
                    "repeated-entry",
                    "the plant has a commitment at offset " + ahead + " already",
                    "keep one of the two");
        }
        Thermal.AtStage delivery = delivery(thermal, ahead);
        Range limits = delivery == null ? Range.ZERO : delivery.outputMw().getFirst();
        if (system.stages().areSound() && (mw < limits.min() || mw > limits.max())) {
            String message = "is " + Wording.number(mw) + ", but at offset " + ahead;
            value.error(
                    "commitment-out-of-range",
                    delivery == null
                            ? message + " the plant is out of service or the study is over, so it must be 0"
                            : message + " the plant's output lies between " + Wording.number(limits.min()) + " and "
                                    + Wording.number(limits.max()) + " MW");
        }
    }

    /** @param requiredIn the list that must give every commitment, or null if the plant's minimum may stand in */
    private Pipeline pipeline(int thermal, @Nullable JsonValue requiredIn) {
        int lead = thermals.get(thermal).leadStages();
        if (lead == 0) {
            return Pipeline.NONE;
        }
        List<Double> committed = new ArrayList<>();
        List<Integer> missing = new ArrayList<>();
        for (int ahead = 0; ahead < lead; ahead++) {
            Double given = committedMw.get(new Slot(thermal, ahead));
            Thermal.AtStage delivery = delivery(thermal, ahead);
            if (given == null && delivery != null) {
                missing.add(ahead);
            }
            double minimum =
                    delivery == null ? 0 : delivery.outputMw().getFirst().min();
            committed.add(given == null ? minimum : given);
        }
        if (requiredIn != null
                && !missing.isEmpty()
                && ThermalReader.hasSoundLead(system.entries(EntityKind.THERMAL).get(thermal))) {
            requiredIn.error(
                    "missing-commitment",
                    describe(thermal) + " has no window that covers "
                            + system.stages().describe(missing),
                    "each of the plant's first " + lead + " stages needs one");
        }
        return new Pipeline(committed, committedMw.get(new Slot(thermal, lead)));
    }

    /** Null if the plant is out of service by then, or the study is over. */
    private Thermal.@Nullable AtStage delivery(int thermal, int ahead) {
        int stage = system.stages().areKnown() ? system.stages().horizon().after(0, ahead) : Horizon.END;
        if (stage == Horizon.END) {
            return null;
        }
        Thermal.AtStage data = thermals.get(thermal).stages().get(stage);
        return data.inService() ? data : null;
    }

    private String describe(int thermal) {
        return system.registry(EntityKind.THERMAL).describe(thermal);
    }
}
