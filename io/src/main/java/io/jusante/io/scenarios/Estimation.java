package io.jusante.io.scenarios;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.estimation.FittedCycle;
import io.jusante.engine.stochastic.estimation.FittedModel;
import io.jusante.engine.stochastic.estimation.HydroFit;
import io.jusante.engine.stochastic.history.FlowRecord;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.seasons.SeasonCycle;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a history can bear a model, and has one fitted. */
final class Estimation {
    private static final int FEWEST_OBSERVATIONS = 2;

    private final ScenarioCase study;
    private final History history;
    private final Findings findings;
    private final EstimationSettings settings;

    Estimation(ScenarioCase study, History history) {
        this.study = study;
        this.history = history;
        findings = study.findings();
        settings = study.settings().estimation();
    }

    /** Empty if errors stand in the way. */
    Optional<FittedModel> fit(EstimationPath path) {
        if (!study.stages().areSound()) {
            return Optional.empty();
        }
        int errorsBefore = findings.errorCount();
        List<SeasonCycle> cycles = cyclesInUse();
        checkSeasons(path);
        if (path.fitsCoefficients()) {
            checkAnnualTerm(cycles);
        }
        if (!history.isSound() || !study.isSound()) {
            return Optional.empty();
        }
        List<List<PeriodSeries>> series = cycles.stream().map(this::series).toList();
        if (findings.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        List<FittedCycle> fitted = IntStream.range(0, cycles.size())
                .mapToObj(index -> path.fitsCoefficients()
                        ? FittedCycle.of(cycles.get(index), series.get(index), settings)
                        : FittedCycle.ofMoments(cycles.get(index), series.get(index), settings))
                .toList();
        fitted.forEach(this::recordCorrections);
        return Optional.of(new FittedModel(fitted, study.timeline()));
    }

    private void recordCorrections(FittedCycle fitted) {
        if (fitted.keepsWhatRoundingLoses()) {
            findings.corrected(Correction.SMALL_RIVERS_FLOW);
        }
        if (fitted.fits().stream().anyMatch(HydroFit::spreadMended)) {
            findings.corrected(Correction.FITTED_SPREAD);
        }
    }

    /** Quarters are fitted only for a study that has some. */
    private List<SeasonCycle> cyclesInUse() {
        List<SeasonCycle> cycles = study.timeline().seasons().cycles();
        return cycles.stream()
                .filter(cycle -> cycles.size() == 1
                        || study.stages().all().stream()
                                .anyMatch(stage -> stage.season() != null && cycle.has(stage.season())))
                .toList();
    }

    private void checkSeasons(EstimationPath path) {
        Place place = Place.of(StudyCalendar.FILE);
        if (!study.timeline().seasons().areDeclared()) {
            findings.error(
                    "missing-seasons",
                    place,
                    "season_definitions is required to fit a model to "
                            + history.table().place().file(),
                    "declare the seasons, or supply both the statistics and the coefficients");
            return;
        }
        List<Integer> without = study.stages().all().stream()
                .filter(stage -> stage.season() == null)
                .map(Stage::id)
                .toList();
        String message =
                "no season_id is given for " + Wording.listed("stage", without) + ", so nothing fitted applies there";
        if (!without.isEmpty() && path.fitsStatistics()) {
            findings.error("stage-without-season", place, message, "give every stage a season_id");
        } else if (!without.isEmpty()) {
            findings.warning("stage-without-season", place, message, "give every stage a season_id");
        }
    }

    private void checkAnnualTerm(List<SeasonCycle> cycles) {

        if (settings.annualTerm()
                && !cycles.stream().allMatch(cycle -> cycle.isMonthly() && cycle.size() == InflowTerms.ANNUAL_LAGS)) {
            findings.error(
                    "annual-term-not-monthly",
                    Config.placeOf("estimation.order_selection"),
                    "pacf_annual needs twelve monthly seasons, which " + StudyCalendar.FILE + " does not have",
                    "use \"pacf\"");
        }
    }

    private List<PeriodSeries> series(SeasonCycle cycle) {
        List<PeriodSeries> series = new ArrayList<>();
        for (int hydro = 0; hydro < study.hydros().size(); hydro++) {
            FlowRecord observed = history.byHydro().get(hydro);
            FlowRecord.ByPeriod periods = observed.byPeriod(cycle, study.timeline());
            Place place = history.table().place().at(study.hydros().describe(hydro));
            if (observed.isEmpty()) {
                findings.error(
                        "missing-history", place, "has no observations, but every hydro needs them to fit a model");
            } else {
                FlowRecord listed = history.listed().get(hydro);
                checkGaps(listed.byPeriod(cycle, study.timeline()).all(), cycle, place);
                checkCounts(periods.whole(), cycle, place);
                warnOfLosses(periods, place);
            }
            series.add(periods.whole());
        }
        return series;
    }

    private void checkGaps(PeriodSeries series, SeasonCycle cycle, Place place) {
        int secondYear = (Math.floorDiv(series.first(), cycle.size()) + 1) * cycle.size();
        int lastYear = Math.floorDiv(series.end() - 1, cycle.size()) * cycle.size();
        List<String> gaps = IntStream.range(secondYear, lastYear)
                .filter(ordinal -> !series.has(ordinal))
                .mapToObj(cycle::period)
                .map(period -> "season " + period.season().id() + " of " + period.year())
                .toList();
        if (!gaps.isEmpty()) {
            findings.error(
                    "history-gap",
                    place,
                    "has no observation for " + Wording.list(gaps),
                    "fill the gaps: only a plant's first and last years may be incomplete");
        }
    }

    private void checkCounts(PeriodSeries series, SeasonCycle cycle, Place place) {
        int[] counts = IntStream.range(0, cycle.size())
                .map(index -> series.ofSeason(index, cycle.size()).length)
                .toArray();
        int fewest = Arrays.stream(counts).min().orElseThrow();
        List<Integer> seasons = IntStream.range(0, cycle.size())
                .filter(index -> counts[index] == fewest)
                .mapToObj(index -> cycle.season(index).id())
                .toList();
        String found = "has " + Wording.counted(fewest, "observation") + " in " + Wording.listed("season", seasons);
        if (fewest < FEWEST_OBSERVATIONS) {
            findings.error("short-history", place, found + ", but a fit needs at least " + FEWEST_OBSERVATIONS);
        } else if (fewest < settings.minObservations()) {
            String limit =
                    ", fewer than the " + settings.minObservations() + " of estimation.min_observations_per_season";
            findings.warning("short-history", place, found + limit);
        }
    }

    private void warnOfLosses(FlowRecord.ByPeriod periods, Place place) {
        if (periods.merged() > 0) {
            String message = "several observations fall in one season and year, and are averaged, in "
                    + periods.merged() + " of its periods";
            findings.warning("history-merged", place, message);
        }
        if (periods.outside() > 0) {
            String message = "the fit leaves out observations that fall in no declared season: " + periods.outside();
            findings.warning("history-outside-seasons", place, message);
        }
        PeriodSeries whole = periods.whole();
        long partial = IntStream.range(whole.first(), whole.end())
                .filter(ordinal -> periods.all().has(ordinal) && !whole.has(ordinal))
                .count();
        if (partial > 0) {
            findings.warning(
                    "history-partly-covered",
                    place,
                    "the fit leaves out periods that are not fully covered: " + partial);
        }
    }
}
