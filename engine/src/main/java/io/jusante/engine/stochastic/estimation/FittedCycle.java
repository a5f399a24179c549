package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.engine.stochastic.seasons.SeasonCycle;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Every hydro's model over one cycle of seasons.
 *
 * @param history by hydro
 * @param fits by hydro
 */
public record FittedCycle(
        SeasonCycle cycle, List<PeriodSeries> history, List<HydroFit> fits, EstimationSettings settings) {

    public static FittedCycle of(SeasonCycle cycle, List<PeriodSeries> history, EstimationSettings settings) {
        return new FittedCycle(
                cycle,
                history,
                history.stream()
                        .map(hydro -> HydroFit.of(hydro, cycle.size(), settings))
                        .toList(),
                settings);
    }

    /** Means and deviations alone, for a case that brings its own coefficients. */
    public static FittedCycle ofMoments(SeasonCycle cycle, List<PeriodSeries> history, EstimationSettings settings) {
        return new FittedCycle(
                cycle,
                history,
                history.stream()
                        .map(hydro -> HydroFit.ofMoments(hydro, cycle.size(), settings))
                        .toList(),
                settings);
    }

    FittedCycle withCoefficientsOf(InflowModel model, Timeline timeline) {
        List<HydroFit> merged = new ArrayList<>();
        for (int hydro = 0; hydro < fits.size(); hydro++) {
            Map<Integer, InflowTerms> given = model.bySeason(hydro, timeline);
            List<InflowTerms> own = fits.get(hydro).seasons();
            List<InflowTerms> seasons = IntStream.range(0, cycle.size())
                    .mapToObj(index -> given.getOrDefault(cycle.season(index).id(), own.get(index)))
                    .toList();
            merged.add(new HydroFit(seasons, List.of()));
        }
        return new FittedCycle(cycle, history, merged, settings);
    }

    /** Whether this fit left some season as it is that rounding to constants would have changed. */
    public boolean keepsWhatRoundingLoses() {
        return !settings.multiplicative()
                && !settings.roundsToConstants()
                && IntStream.range(0, history.size())
                        .anyMatch(hydro -> !SeasonalSample.rounded(history.get(hydro), cycle.size())
                                .moments()
                                .equals(recordedMoments(hydro)));
    }

    /** By season. */
    public List<Moments> recordedMoments(int hydro) {
        return SeasonalSample.ofInflows(history.get(hydro), cycle.size()).moments();
    }

    InflowTerms terms(int hydro, int seasonId) {
        return fits.get(hydro).seasons().get(cycle.indexOf(seasonId));
    }

    NoiseCorrelation correlation() {
        List<SeasonalSample> samples = history.stream()
                .map(hydro -> SeasonalSample.ofInflows(hydro, cycle.size(), settings))
                .toList();
        if (settings.multiplicative()) {
            return new FactorCorrelation(samples, fits, cycle.size());
        }
        List<PeriodSeries> residuals = IntStream.range(0, fits.size())
                .mapToObj(hydro -> ResidualCorrelation.residuals(
                        samples.get(hydro), fits.get(hydro).seasons()))
                .toList();
        return new ResidualCorrelation(residuals, cycle.size());
    }
}
