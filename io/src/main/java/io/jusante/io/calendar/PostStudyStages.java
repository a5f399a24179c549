package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonLists;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Limit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Reads the stages that continue the calendar after the study. They have no LP. */
public final class PostStudyStages {

    /** A shorter stage would end on the day that it starts, and so have no dates. */
    private static final Limit LENGTH = Limit.between(Stage.HOURS_PER_DAY / 2, 1_000_000);

    private static final Key<Double> HOURS =
            required("duration_hours", number(LENGTH), "Rounded to days, it gives the stage's end.");
    public static final Key<?> STAGES =
            optional("stages", entries(DateRanges.START, HOURS), "The stages after the study, in their order.");

    /** One stage, with the id by which plants enter and exit. */
    public record Period(int id, Span span, double hours, double discount) {}

    private PostStudyStages() {}

    /** None if they or the study's own stages have a fault. */
    public static List<Period> read(CaseFiles files, JsonValue list, Stages study) {
        List<JsonValue> entries = JsonLists.atMost(list, CalendarLimits.STAGES, "stages");
        entries.forEach(entry -> entry.find(DateRanges.START));
        entries.forEach(entry -> entry.find(HOURS));
        if (entries.isEmpty() || !list.isSound() || !study.areSound()) {
            return List.of();
        }
        if (study.horizon().cycleStart() != null) {
            list.error(
                    "post-study-in-cycle", "follow the study's end, but a cyclic horizon has none", "remove the file");
            return List.of();
        }
        double rate = files.json(StagesReader.FILE).get(PolicyGraph.GRAPH).read(PolicyGraph.RATE);
        Stage last = study.all().getLast();
        List<Period> periods = new ArrayList<>();
        for (JsonValue entry : entries) {
            LocalDate start = entry.read(DateRanges.START);
            LocalDate due =
                    periods.isEmpty() ? last.end() : periods.getLast().span().end();
            if (!start.equals(due)) {
                String before = periods.isEmpty() ? "the study" : "the stage before it";
                entry.get(DateRanges.START)
                        .error(
                                "post-study-gap",
                                "is " + start + ", but " + before + " ends on " + due,
                                "start it on that day");
            }
            double hours = entry.read(HOURS);
            Span span = new Span(start, start.plusDays(Math.round(hours / Stage.HOURS_PER_DAY)));
            periods.add(new Period(last.id() + 1 + periods.size(), span, hours, StageEntry.discount(rate, span)));
        }
        return list.isSound() ? periods : List.of();
    }
}
