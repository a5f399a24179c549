package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.LagMoments;
import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What was learnt from the history, and how it reaches the stages.
 *
 * @param cycles those that the study uses, the finest first
 */
public record FittedModel(List<FittedCycle> cycles, Timeline timeline) {

    /** Gives every stage the terms of its season. */
    public InflowModel atStages(int hydros) {
        InflowModel model = new InflowModel(hydros);
        for (DatedStage stage : timeline.allStages()) {
            for (int hydro : IntStream.range(0, hydros).toArray()) {
                terms(hydro, stage.season()).ifPresent(terms -> model.put(stage.id(), hydro, terms));
            }
        }
        return model;
    }

    /** The same fit, but with the coefficients that a model has, so that its residuals are theirs. */
    public FittedModel withCoefficientsOf(InflowModel model) {
        return new FittedModel(
                cycles.stream()
                        .map(cycle -> cycle.withCoefficientsOf(model, timeline))
                        .toList(),
                timeline);
    }

    /** Gives the fitted coefficients to a model that has moments of its own. A constant inflow takes none. */
    public void addCoefficientsTo(InflowModel model) {
        for (DatedStage stage : timeline.allStages()) {
            for (int hydro : IntStream.range(0, model.hydros()).toArray()) {
                InflowTerms given = model.get(stage.id(), hydro);
                if (given != null && given.moments().deviation() > 0) {
                    terms(hydro, stage.season())
                            .ifPresent(terms -> model.put(stage.id(), hydro, terms.withMoments(given.moments())));
                }
            }
        }
    }

    /** Gives the history's floors to a model that has means and deviations of its own. */
    public void addFloorsTo(InflowModel model) {
        for (DatedStage stage : timeline.allStages()) {
            for (int hydro : IntStream.range(0, model.hydros()).toArray()) {
                InflowTerms given = model.get(stage.id(), hydro);
                Optional<InflowTerms> fitted = terms(hydro, stage.season());
                if (given != null && fitted.isPresent()) {
                    double floor = fitted.get().moments().floor();
                    model.put(
                            stage.id(), hydro, given.withMoments(given.moments().withFloor(floor)));
                }
            }
        }
    }

    /** Where lags reach back to a season that no stage has, gives them the history's moments for that season. */
    public void addMissingLagMomentsTo(InflowModel model) {
        int lags = model.lags();
        LagMoments known = new LagMoments(model, timeline, lags);
        for (int lag = 1; lag <= lags; lag++) {
            Integer season = timeline.seasonBefore(0, lag).orElse(null);
            for (int hydro = 0; hydro < model.hydros(); hydro++) {
                Optional<InflowTerms> fitted = terms(hydro, season);
                if (fitted.isPresent() && known.find(0, lag, hydro) == null) {
                    model.put(
                            known.preStudyId(lag),
                            hydro,
                            InflowTerms.whiteNoise(fitted.get().moments()));
                }
            }
        }
    }

    /** One profile for all seasons together, and one for each season that has enough data. */
    public Correlation correlation() {
        Map<String, List<Correlation.Group>> profiles = new TreeMap<>();
        for (FittedCycle fitted : cycles) {
            NoiseCorrelation residuals = fitted.correlation();
            profiles.computeIfAbsent(Correlation.DEFAULT, _ -> allHydros(residuals.pooled()));
            for (int index = 0; index < fitted.cycle().size() && fitted.fits().size() > 1; index++) {
                String name = profileName(fitted.cycle().season(index).id());
                residuals.ofSeason(index).ifPresent(matrix -> profiles.put(name, allHydros(matrix)));
            }
        }
        List<String> schedule = timeline.stages().stream()
                .map(stage -> Optional.ofNullable(stage.season())
                        .map(FittedModel::profileName)
                        .filter(profiles::containsKey)
                        .orElse(Correlation.DEFAULT))
                .toList();
        return new Correlation(profiles, schedule);
    }

    private Optional<InflowTerms> terms(int hydro, @Nullable Integer season) {
        for (FittedCycle fitted : cycles) {
            if (season != null && fitted.cycle().has(season)) {
                return Optional.of(fitted.terms(hydro, season));
            }
        }
        return Optional.empty();
    }

    static String profileName(int season) {
        return String.format(Locale.ROOT, "season_%02d", season);
    }

    private static List<Correlation.Group> allHydros(double[][] matrix) {
        int[] hydros = IntStream.range(0, matrix.length).toArray();
        return List.of(new Correlation.Group("hydros", NoiseClass.INFLOW, hydros, matrix));
    }
}
