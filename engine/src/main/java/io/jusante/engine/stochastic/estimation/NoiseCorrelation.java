package io.jusante.engine.stochastic.estimation;

import java.util.Optional;

/** The correlation between the noises of all hydros that a history shows. */
interface NoiseCorrelation {
    int DATES_FOR_OWN_PROFILE = 30;

    /** Over all seasons. */
    double[][] pooled();

    /** Empty if some pair shares too few dates. */
    Optional<double[][]> ofSeason(int season);
}
