package io.jusante.io.scenarios;

import static io.jusante.io.scenarios.ModelProvenance.Source.ESTIMATED;
import static io.jusante.io.scenarios.ModelProvenance.Source.NOT_APPLICABLE;
import static io.jusante.io.scenarios.ModelProvenance.Source.USER_FILE;

/** How the inflow model comes about, which follows from the files that the case has. */
enum EstimationPath {
    DETERMINISTIC(NOT_APPLICABLE, NOT_APPLICABLE),
    USER_STATS_WHITE_NOISE(USER_FILE, NOT_APPLICABLE),
    USER_PROVIDED_NO_HISTORY(USER_FILE, USER_FILE),
    USER_PROVIDED_ALL(USER_FILE, USER_FILE),
    FULL_ESTIMATION(ESTIMATED, ESTIMATED),
    USER_AR_HISTORY_STATS(ESTIMATED, USER_FILE),
    PARTIAL_ESTIMATION(USER_FILE, ESTIMATED);

    private final ModelProvenance.Source statistics;
    private final ModelProvenance.Source coefficients;

    EstimationPath(ModelProvenance.Source statistics, ModelProvenance.Source coefficients) {
        this.statistics = statistics;
        this.coefficients = coefficients;
    }

    static EstimationPath of(boolean history, boolean statistics, boolean coefficients) {
        if (statistics && coefficients) {
            return history ? USER_PROVIDED_ALL : USER_PROVIDED_NO_HISTORY;
        }
        if (statistics) {
            return history ? PARTIAL_ESTIMATION : USER_STATS_WHITE_NOISE;
        }
        if (!history) {
            return DETERMINISTIC;
        }
        return coefficients ? USER_AR_HISTORY_STATS : FULL_ESTIMATION;
    }

    ModelProvenance.Source statistics() {
        return statistics;
    }

    ModelProvenance.Source coefficients() {
        return coefficients;
    }

    boolean fitsStatistics() {
        return statistics == ESTIMATED;
    }

    boolean fitsCoefficients() {
        return coefficients == ESTIMATED;
    }
}
