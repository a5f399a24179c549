package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.M3S;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Stage;
import io.jusante.engine.model.TravelTime;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.calendar.DateRanges;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what plants released before the study, some of which is still on its way. */
public final class PastReleases {
    private static final Key<Double> FLOW = required("value_m3s", M3S, "The mean turbined and spilled flow.");
    public static final Key<List<JsonValue>> KEY = optional(
            "past_defluences",
            entries(Registry.HYDRO_ID, DateRanges.START, DateRanges.END, FLOW),
            "What each plant with a travel time released during that time before the study.");

    private record Window(JsonValue json, Span span, double flowM3s) {}

    private final SystemFiles system;
    private final JsonValue list;
    private final Map<Integer, List<Window>> byHydro = new HashMap<>();
    private boolean complete;

    PastReleases(SystemFiles system, JsonValue initialConditions) {
        this.system = system;
        list = initialConditions.get(KEY);
        List<JsonValue> entries = initialConditions.items(KEY);
        complete = initialConditions.isPresent() && list.isSound();
        entries.forEach(this::collect);
        byHydro.values().forEach(windows -> windows.sort(Comparator.comparing(window -> window.span.start())));
    }

    /** For a plant whose water is not delayed. */
    void ignore(Plant plant) {
        if (plant.entry().json().isSound()) {
            windows(plant).forEach(window -> KeyRules.noEffect(window.json, "the plant's water has no travel time"));
        }
    }

    /** By stage, for as many as the plant's water can be under way. */
    double[] dueHm3(Plant plant, TravelTime travel) {
        checkDates(plant, travel.hours());
        double[] due = new double[travel.deepestLag()];
        for (Window window : windows(plant)) {
            double[] hours = travel.arrivalHours(clock(window.span.start()), Math.min(0, clock(window.span.end())));
            for (int stage = 0; stage < hours.length; stage++) {
                due[stage] += Stage.HM3_PER_M3S_HOUR * window.flowM3s * hours[stage];
            }
        }
        return due;
    }

    private void collect(JsonValue entry) {
        int hydro = system.hydros().resolveOwner(entry, Registry.HYDRO_ID, KEY.name() + " of ");
        Span span = DateRanges.read(entry).orElse(null);
        double flow = entry.read(FLOW);
        if (hydro == Registry.UNKNOWN || span == null) {
            complete = false;
        } else {
            byHydro.computeIfAbsent(hydro, _ -> new ArrayList<>()).add(new Window(entry, span, flow));
        }
    }

    private void checkDates(Plant plant, double travelHours) {
        LocalDate coveredTo = LocalDate.MIN;
        for (Window window : windows(plant)) {
            Span span = window.span;
            if (span.end().isAfter(studyStart())) {
                window.json.error(
                        "release-in-study",
                        "runs from " + span + ", but the study starts on " + studyStart(),
                        "end the window where the study starts");
            } else if (span.start().isBefore(coveredTo)) {
                window.json.error(
                        "overlapping-releases",
                        "runs from " + span + ", but another window of the plant lasts until " + coveredTo,
                        "give each day once; end_date is exclusive");
            }
            checkGap(plant, travelHours, coveredTo, span.start());
            coveredTo = span.end().isAfter(coveredTo) ? span.end() : coveredTo;
        }
        checkGap(plant, travelHours, coveredTo, studyStart());
    }

    private void checkGap(Plant plant, double travelHours, LocalDate from, LocalDate to) {
        double start = Math.max(clock(from), -travelHours);
        double end = Math.min(clock(to), 0);
        if (complete && start < end) {
            system.findings()
                    .error(
                            "missing-past-release",
                            list.place(),
                            "has nothing for %s from %s to %s, but its travel_time_hours is %s"
                                    .formatted(
                                            system.hydros().describe(plant.position()),
                                            date(start),
                                            date(end),
                                            Wording.number(travelHours)),
                            "add a window for those days, with a value_m3s of 0 if nothing was released");
        }
    }

    private List<Window> windows(Plant plant) {
        return byHydro.getOrDefault(plant.position(), List.of());
    }

    /** Hours since the study started. */
    private double clock(LocalDate date) {
        return Stage.HOURS_PER_DAY * ChronoUnit.DAYS.between(studyStart(), date);
    }

    private LocalDate date(double clock) {
        return studyStart().plusDays((long) Math.floor(clock / Stage.HOURS_PER_DAY));
    }

    private LocalDate studyStart() {
        return system.stages().get(0).start();
    }
}
