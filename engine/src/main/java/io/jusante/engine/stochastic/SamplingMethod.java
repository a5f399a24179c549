package io.jusante.engine.stochastic;

/** How the openings of a stage are chosen. */
public enum SamplingMethod {
    /** Independent draws. */
    SAA,
    /** Latin hypercube. */
    LHS,
    QMC_SOBOL,
    QMC_HALTON,
    /** The residuals of years of the history. */
    HISTORICAL_RESIDUALS,
    /** Chosen by the user, who supplies the tree. */
    SELECTIVE;

    /** Whether its points come from a low-discrepancy sequence. */
    boolean isSequence() {
        return this == QMC_SOBOL || this == QMC_HALTON;
    }
}
