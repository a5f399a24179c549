package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.history.PeriodSeries;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model of one hydro over a cycle of seasons.
 *
 * @param seasons by index in the cycle
 * @param reductions in the order in which they were made
 */
public record HydroFit(List<InflowTerms> seasons, List<Reduction> reductions) {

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

    /** Selects the orders, fits the coefficients, and lowers the orders that would let more rain mean less water. */
    public static HydroFit of(PeriodSeries inflows, int seasons, EstimationSettings settings) {
        return new OrderReduction(SeasonalSample.ofInflows(inflows, seasons), settings).run();
    }

    /** The seasonal moments alone. */
    public static HydroFit ofMoments(PeriodSeries inflows, int seasons) {
        SeasonalSample sample = SeasonalSample.ofInflows(inflows, seasons);
        return new HydroFit(
                IntStream.range(0, seasons)
                        .mapToObj(season -> InflowTerms.whiteNoise(sample.moments(season)))
                        .toList(),
                List.of());
    }
}
