package io.jusante.io.equipment;

import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.calendar.DateRanges;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Matches commitments that are given by their dates with the stages that they cover. */
final class CommitmentWindows {
    static final Key<Double> VALUE = required("value_mw", NUMBER.in("MW"), "The output ordered.");

    private final Stages stages;

    CommitmentWindows(Stages stages) {
        this.stages = stages;
    }

    /** The positions of the plant's lead stages that lie within the window. */
    List<Integer> stagesCovered(JsonValue window, Thermal thermal) {
        Span span = DateRanges.read(window).orElse(null);
        boolean commitsPower = window.read(VALUE) != 0;
        if (span == null || !window.isSound() || !stages.areSound()) {
            return List.of();
        }
        LocalDate start = span.start();
        LocalDate end = span.end();
        LocalDate studyEnd = stages.get(stages.count() - 1).end();
        if (commitsPower && end.isAfter(studyEnd)) {
            KeyRules.refuse(window, "commitments past the horizon, which ends on " + studyEnd, "shorten the window");
        } else if (!end.isAfter(stages.get(0).start())) {
            KeyRules.noEffect(window, "the window ends before the study starts");
        }
        List<Integer> covered = new ArrayList<>();
        for (int position = 0; position < stages.count() && window.isSound(); position++) {
            Stage stage = stages.get(position);
            if (!start.isBefore(stage.end()) || !end.isAfter(stage.start())) {
                continue;
            }
            if (position >= thermal.leadStages()) {
                reportPastLead(window, stage, commitsPower);
                break;
            }
            if (start.isAfter(stage.start()) || end.isBefore(stage.end())) {
                window.error(
                        "window-splits-stage",
                        "covers only part of stage " + stage.id() + ", which runs from " + stage.start() + " to "
                                + stage.end(),
                        "let the window start and end where stages do");
            }
            covered.add(position);
        }
        return covered;
    }

    private static void reportPastLead(JsonValue window, Stage stage, boolean commitsPower) {
        String message = "reaches stage " + stage.id() + ", whose output the study itself orders";
        String remedy = "end the window with the plant's lead stages";
        if (commitsPower) {
            window.error("window-past-lead", message, remedy);
        } else {
            window.warning("window-past-lead", message, remedy);
        }
    }
}
