package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.thermal.Delivery;
import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.model.Range;
import io.jusante.io.calendar.PostStudyStages;
import io.jusante.io.calendar.PostStudyStages.Period;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Entry;
import io.jusante.io.system.RangeKeys;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads post_study_stages.json: what plants with a lead time can deliver after the study. */
final class PostStudy {
    private static final Key<Integer> STAGE = required("post_study_stage_index", INDEX, "0 is the first of stages.");
    private static final Key<Double> COST =
            required("cost_per_mwh", NUMBER.in("$/MWh"), "The fuel, which is paid for with the order.");
    private static final RangeKeys OUTPUT = RangeKeys.of("mw", MW);
    static final Key<?> BOUNDS = optional(
            "thermal_bounds",
            entries(Pipelines.THERMAL, STAGE, COST, OUTPUT.minKey(), OUTPUT.maxKey()),
            "One row for each delivery that the study orders.");
    static final JsonFile FILE = JsonFile.of("post_study_stages.json", PostStudyStages.STAGES, BOUNDS);

    private record Slot(int thermal, int stage) {}

    private record Terms(JsonValue row, double costPerMwh, Range outputMw) {}

    private final SystemFiles system;
    private final JsonValue root;
    private final List<Period> periods;
    private final Map<Slot, Terms> terms = new HashMap<>();

    PostStudy(SystemFiles system) {
        this.system = system;
        root = system.files().json(FILE);
        periods = PostStudyStages.read(system.files(), root.get(PostStudyStages.STAGES), system.stages());
        root.get(BOUNDS).optionalItems().forEach(this::addRow);
    }

    /** If not, a rule that depends on where the calendar ends would report false faults. */
    static boolean hasSoundCalendar(SystemFiles system) {
        return system.stages().areSound()
                && system.files().json(FILE).get(PostStudyStages.STAGES).isSound();
    }

    List<Period> periods() {
        return periods;
    }

    /**
     * Those of a plant that are decided in the study or before it.
     *
     * @param registered the plant's own limits, which hold for what was decided before the study
     */
    List<Delivery> deliveries(Entry plant, Lead lead, Range registered) {
        List<Delivery> deliveries = new ArrayList<>();
        for (int index = 0; index < periods.size(); index++) {
            Period period = periods.get(index);
            int orderStage = lead.orderStage(system.stages().count() + index);
            boolean inService = plant.service().covers(period.id());
            boolean decided = orderStage < system.stages().count();
            Terms given = terms.get(new Slot(plant.position(), index));
            if (decided && inService && orderStage != Lead.BEFORE_STUDY) {
                Terms ordered = given == null ? missingRow(plant, index, orderStage) : given;
                deliveries.add(delivery(period, true, ordered.costPerMwh, ordered.outputMw));
                continue;
            }
            if (decided) {
                deliveries.add(delivery(period, inService, 0, inService ? registered : Range.ZERO));
            }
            if (given != null && LeadReader.isSound(plant)) {
                String when = decided ? "before" : "after";
                KeyRules.noEffect(
                        given.row,
                        inService
                                ? "that delivery is decided " + when + " the study"
                                : "the plant is out of service by then");
            }
        }
        return deliveries;
    }

    private static Delivery delivery(Period period, boolean inService, double costPerMwh, Range outputMw) {
        return new Delivery(
                period.span().start(),
                period.span().end(),
                period.hours(),
                period.discount(),
                inService,
                costPerMwh,
                outputMw);
    }

    private Terms missingRow(Entry plant, int index, int orderStage) {
        // A faulty row may have been meant for this delivery.
        if (terms.size() == root.get(BOUNDS).optionalItems().size() && LeadReader.isSound(plant)) {
            root.get(BOUNDS)
                    .error(
                            "missing-post-study-bounds",
                            "has no row for %s and %s %d, which stage %d orders for"
                                    .formatted(
                                            describe(plant.position()),
                                            STAGE.name(),
                                            index,
                                            system.stages().id(orderStage)),
                            "add one, with a max_mw of 0 if nothing is to be ordered");
        }
        return new Terms(root, 0, Range.NON_NEGATIVE);
    }

    private void addRow(JsonValue row) {
        int thermal = LeadReader.resolve(system, row, Pipelines.THERMAL);
        int stage = row.read(STAGE);
        Terms given = new Terms(row, row.read(COST), OUTPUT.read(row));
        if (given.costPerMwh < 0 && Range.isUnlimited(given.outputMw.max())) {
            row.error(
                    RangeKeys.NO_LIMIT_RULE,
                    "earns " + Wording.number(-given.costPerMwh)
                            + " a MWh without a limit, so the study has no optimum",
                    "give it a real max_mw");
        }
        if (thermal == Registry.UNKNOWN || !row.get(STAGE).isSound() || !hasSoundCalendar(system)) {
            return;
        }
        if (stage >= periods.size()) {
            row.get(STAGE)
                    .error(
                            "unknown-stage",
                            "is " + stage + ", but the file lists " + periods.size() + " stages",
                            "the first has index 0");
        } else if (terms.putIfAbsent(new Slot(thermal, stage), given) != null) {
            row.error(
                    "repeated-entry",
                    "the plant has a row for " + STAGE.name() + " " + stage + " already",
                    "keep one of the two");
        }
    }

    private String describe(int thermal) {
        return system.registry(EntityKind.THERMAL).describe(thermal);
    }
}
