package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model of one hydro over a cycle of seasons.
 *
 * @param seasons by index in the cycle
 * @param reductions in the order in which they were made
 * @param spreadMended whether the Yule-Walker fit missed the record's spread, and was made to keep it
 */
public record HydroFit(List<InflowTerms> seasons, List<Reduction> reductions, boolean spreadMended) {

    /**
     * A season that failed a test, and was fitted again.
     *
     * @param season its index in the cycle
     * @param contributions the total effect of each earlier period, if that is what failed
     */
    public record Reduction(int season, int originalOrder, int reducedOrder, double[] contributions, Reason reason) {}

    public enum Reason {
        MAGNITUDE_BOUND,
        PHI1_NEGATIVE,
        NEGATIVE_CONTRIBUTION
    }

    public HydroFit {
        seasons = List.copyOf(seasons);
        reductions = List.copyOf(reductions);
    }

    HydroFit(List<InflowTerms> seasons, List<Reduction> reductions) {
        this(seasons, reductions, false);
    }

    /** Selects the orders, and fits coefficients under which more rain never means less water. */
    public static HydroFit of(PeriodSeries inflows, int seasons, EstimationSettings settings) {
        SeasonalSample sample = SeasonalSample.ofInflows(inflows, seasons, settings);
        return settings.multiplicative()
                ? new NonNegativeFit(sample, settings).run()
                : AdditiveFit.of(sample, settings);
    }

    /** The seasonal moments alone. */
    public static HydroFit ofMoments(PeriodSeries inflows, int seasons, EstimationSettings settings) {
        SeasonalSample sample = SeasonalSample.ofInflows(inflows, seasons, settings);
        return new HydroFit(
                IntStream.range(0, seasons)
                        .mapToObj(season -> InflowTerms.whiteNoise(sample.moments(season)))
                        .toList(),
                List.of());
    }

    /** By season, the mean and deviation of the inflows that the model gives in the long run. */
    public List<Moments> settledMoments() {
        double[] ratios = ModelSpread.ratios(seasons);
        return IntStream.range(0, ratios.length)
                .mapToObj(season -> {
                    Moments meant = seasons.get(season).moments();
                    return new Moments(meant.mean(), ratios[season] * meant.deviation());
                })
                .toList();
    }
}
