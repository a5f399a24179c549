package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.thermal.Deliveries;
import io.jusante.engine.equipment.thermal.Delivery;
import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Matches a plant's commitments that are given by their dates with the stages that they cover. */
final class CommitmentWindows {
    static final Key<Double> VALUE = required("value_mw", NUMBER.in("MW"), "The output ordered.");

    private final Stages stages;
    private final Thermal thermal;
    private final int count;
    private final Deliveries calendar;

    CommitmentWindows(Stages stages, Thermal thermal) {
        this.stages = stages;
        this.thermal = thermal;
        count = stages.count() + thermal.postStudy().size();
        calendar = new Deliveries(thermal, stages.horizon(), Lead.BEFORE_STUDY, count);
    }

    /** The positions of the stages that lie within the window and are decided before the study. */
    List<Integer> stagesCovered(JsonValue window, Span span) {
        // Where stages alone give the lead and none follows the study, an idle window may be longer than needed.
        boolean mayOverreach = window.read(VALUE) == 0
                && !thermal.lead().isInHours()
                && thermal.postStudy().isEmpty();
        if (!span.end().isAfter(stages.get(0).start())) {
            KeyRules.noEffect(window, "the window ends before the study starts");
        } else if (!mayOverreach) {
            checkEnd(window, span);
        }
        List<Integer> covered = new ArrayList<>();
        for (int position = 0; position < count && window.isSound(); position++) {
            Delivery delivery = calendar.get(position).orElseThrow();
            Span stage = new Span(delivery.start(), delivery.end());
            if (span.overlap(stage) == 0) {
                continue;
            }
            String name = LeadReader.describe(stages, position);
            if (!thermal.lead().isFixedBeforeStudy(position)) {
                reportPastLead(window, name, mayOverreach);
                break;
            }
            if (span.overlap(stage) < stage.days()) {
                window.error(
                        "window-splits-stage",
                        "covers only part of " + name + ", which runs from " + stage,
                        "let the window start and end where stages do");
            }
            covered.add(position);
        }
        return covered;
    }

    private void checkEnd(JsonValue window, Span span) {
        LocalDate studyEnd = stages.all().getLast().end();
        LocalDate lastDecided = calendar.get(count - 1).orElseThrow().end();
        if (span.start().isBefore(studyEnd) && span.end().isAfter(studyEnd)) {
            window.error(
                    "window-crosses-horizon",
                    "runs from " + span + ", across the study's end on " + studyEnd,
                    "end it there, and give any later stages a window of their own");
        } else if (span.end().isAfter(lastDecided)) {
            window.error(
                    "window-past-calendar",
                    "ends on " + span.end() + ", but no stage after " + lastDecided + " is decided before the study",
                    "shorten the window, or add stages within the plant's lead to " + PostStudy.FILE);
        }
    }

    private static void reportPastLead(JsonValue window, String stage, boolean harmless) {
        String message = "reaches " + stage + ", whose output the study itself orders";
        String remedy = "end the window with the plant's lead stages";
        if (harmless) {
            window.warning("window-past-lead", message, remedy);
        } else {
            window.error("window-past-lead", message, remedy);
        }
    }
}
