package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.InflowEquations;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reports where the stages cannot carry the lags as a user would expect. */
final class LagChecks {
    private LagChecks() {}

    /** For a model that has lags. */
    static void checkPeriods(ScenarioCase study) {
        Timeline timeline = study.timeline();
        Findings findings = study.findings();
        Optional<Integer> toQuarters = timeline.switchToQuarters();
        Integer cycleStart = timeline.horizon().cycleStart();
        for (int stage : timeline.resolutionChanges()) {
            Place place = study.calendar().placeOf(stage);
            if (cycleStart != null && stage > cycleStart) {
                String message =
                        "changes between months and quarters within the cycle, which inflow lags cannot follow";
                findings.error("resolution-in-cycle", place, message, "start the cycle at or after this stage");
            } else if (!toQuarters.equals(Optional.of(stage))) {
                String message = "changes between months and quarters, but lags keep the periods that they had";
                findings.warning("resolution-change", place, message, "change only once, from months to quarters");
            }
        }
        for (int stage = 0; stage < timeline.stages().size(); stage++) {
            Span period = timeline.periodSpan(stage);
            boolean shared = timeline.continuesPeriod(stage) || timeline.continuesPeriod(stage + 1);
            if (shared && timeline.stages().get(stage).span().overlap(period) == 0) {
                findings.warning(
                        "stage-outside-season",
                        study.calendar().placeOf(stage),
                        "lies outside its season, " + period + ", so its inflow does not make a lag of its own",
                        "correct its season_id");
            }
        }
    }

    static void warnOfGaps(ScenarioCase study, List<InflowEquations.Gap> gaps) {
        Map<Integer, List<String>> byHydro = new TreeMap<>();
        for (InflowEquations.Gap gap : gaps) {
            String lag = "lag " + gap.lag() + " of stage " + study.stages().id(gap.stage());
            byHydro.computeIfAbsent(gap.hydro(), _ -> new ArrayList<>()).add(lag);
        }
        Place file = study.tableFile(Spelling.of(NoiseClass.INFLOW).statistics());
        byHydro.forEach((hydro, lags) -> study.findings()
                .warning(
                        "lag-without-statistics",
                        file.at(study.hydros().describe(hydro)),
                        "has no statistics for the periods of " + Wording.list(lags)
                                + ", whose coefficients have no effect",
                        "add pre_study_stages to " + StudyCalendar.FILE + ", and rows for them here"));
    }
}
