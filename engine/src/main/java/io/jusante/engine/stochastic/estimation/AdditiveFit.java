package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import java.util.Arrays;

/**
 * Fits one hydro's model for additive noise. The Yule-Walker equations keep the record's spread only if its
 * autocorrelations agree with each other and with the orders chosen, which fails on short and persistent records.
 */
final class AdditiveFit {
    /** A fit is mended if the deviation of some season is off by more than this factor. */
    private static final double TOLERATED_SPREAD = 1.2;

    private AdditiveFit() {}

    static HydroFit of(SeasonalSample sample, EstimationSettings settings) {
        int[] ceilings = new int[sample.seasons()];
        Arrays.fill(ceilings, settings.maxOrder());
        HydroFit fit = new OrderReduction(sample, settings, ceilings).run();
        if (Arrays.stream(ModelSpread.ratios(fit.seasons()))
                .allMatch(ratio -> ratio < TOLERATED_SPREAD && ratio > 1 / TOLERATED_SPREAD)) {
            return fit;
        }
        while (lowerOverfittedSeasons(fit, ceilings)) {
            fit = new OrderReduction(sample, settings, ceilings).run();
        }
        return new HydroFit(ModelSpread.matchedToRecord(fit.seasons()), fit.reductions(), true);
    }

    /** A season with lags has a ratio of 1 only if its equations gave no variance between 0 and 1 for the noise. */
    private static boolean lowerOverfittedSeasons(HydroFit fit, int[] ceilings) {
        boolean lowered = false;
        for (int season = 0; season < ceilings.length; season++) {
            InflowTerms terms = fit.seasons().get(season);
            if (terms.order() > 1 && terms.residualRatio() == 1) {
                ceilings[season] = terms.order() - 1;
                lowered = true;
            }
        }
        return lowered;
    }
}
