package io.jusante.io.scenarios;

import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.Inversion;
import io.jusante.engine.stochastic.history.HistoricalWindows;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lays historical and external inflows over the model, and reports those that it cannot reproduce. */
final class KnownInflows {
    private static final String CONSTANT_REMEDY = "supply statistics in which this inflow has a std_m3s above 0";
    private static final String FLOOR_REMEDY = "supply statistics with a lower " + Statistics.FLOOR;
    private static final String HOW_TO_SUPPLY = ": run in sample with --set exports.stochastic=true, copy"
            + " stochastic/inflow_seasonal_stats.parquet to scenarios/, and edit it there";

    private final ScenarioCase study;
    private final History history;
    private final Uncertainty model;
    private final boolean fitted;
    private final Map<List<Integer>, Optional<HistoricalWindows>> windowsByYears = new HashMap<>();
    private final Set<Place> reported = new HashSet<>();

    KnownInflows(ScenarioCase study, History history, Uncertainty model, EstimationPath path) {
        this.study = study;
        this.history = history;
        this.model = model;
        fitted = path.fitsStatistics();
    }

    /** The windows that start in some years, or in any if none are named. Empty after errors. */
    Optional<HistoricalWindows> windows(List<Integer> years) {
        return windowsByYears.computeIfAbsent(years, this::findWindows);
    }

    /** The noise that reproduces each window, by window, stage and hydro. */
    double[][][] residuals(HistoricalWindows windows) {
        int[] stages = IntStream.range(0, study.stages().count()).toArray();
        return Arrays.stream(windows.inflows())
                .map(window -> Inversion.inflowNoise(model, window, stages, _ -> {}))
                .toArray(double[][][]::new);
    }

    void checkExternal(double[][][] scenarios, Place file) {
        check(scenarios, file, scenario -> "scenario " + scenario, false);
    }

    /** Reports each hydro's first value that the model's noise cannot reach. */
    private void check(double[][][] scenarios, Place file, IntFunction<String> scenarioName, boolean tolerated) {
        int[] visits = study.calendar().horizon().visits();
        for (int scenario = 0; scenario < scenarios.length; scenario++) {
            String name = scenarioName.apply(scenario);
            Inversion.inflowNoise(
                    model, scenarios[scenario], visits, mismatch -> report(mismatch, file, name, tolerated));
        }
    }

    private void report(Inversion.Mismatch mismatch, Place file, String scenario, boolean tolerated) {
        Place plant = file.at(study.hydros().describe(mismatch.hydro()));
        if (!reported.add(plant)) {
            return;
        }
        Place place = plant.at("stage " + study.stages().id(mismatch.stage()));
        boolean constant = model.stages().get(mismatch.stage()).inflow().sigma()[mismatch.hydro()] == 0;
        String message = "%s has %s m3/s, but the model has %s here and gives %s"
                .formatted(
                        scenario,
                        Wording.number(mismatch.given()),
                        constant ? "no noise" : "a floor",
                        Wording.number(mismatch.modelled()));
        if (tolerated) {
            study.findings().warning("inflow-out-of-reach", place, message + ", which the paths take instead");
        } else {
            String remedy = (constant ? CONSTANT_REMEDY : FLOOR_REMEDY) + (fitted ? HOW_TO_SUPPLY : "");
            study.findings().error("inflow-out-of-reach", place, message, remedy);
        }
    }

    private Optional<HistoricalWindows> findWindows(List<Integer> years) {
        Place file = history.table().place();
        if (!HistoricalWindows.fit(study.timeline())) {
            study.findings()
                    .error(
                            "missing-seasons",
                            Place.of(StudyCalendar.FILE),
                            "to sample from the history, every stage needs a declared season",
                            "add season_definitions, and a season_id to each stage");
            return Optional.empty();
        }
        Set<Integer> wanted = new TreeSet<>(years);
        HistoricalWindows windows = HistoricalWindows.of(
                history.byHydro(), study.timeline(), year -> years.isEmpty() || wanted.contains(year));
        if (windows.years().length == 0) {
            String from = years.isEmpty() ? "any year" : "the historical_years " + Wording.list(years);
            String message = "no window that starts in " + from + " has every hydro's inflow for all "
                    + study.stages().count() + " stages";
            study.findings()
                    .error("missing-historical-window", file, message, "extend the history, or shorten the study");
            return Optional.empty();
        }
        Arrays.stream(windows.years()).forEach(wanted::remove);
        if (!wanted.isEmpty()) {
            String message =
                    "these historical_years are left out, as their windows are incomplete: " + Wording.list(wanted);
            study.findings().warning("incomplete-window", file, message);
        }
        // A model that was fitted to this very history must not refuse it.
        check(windows.inflows(), file, window -> "the window of " + windows.years()[window], fitted);
        return Optional.of(windows);
    }
}
