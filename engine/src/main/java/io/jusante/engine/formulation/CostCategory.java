package io.jusante.engine.formulation;

/** The parts of a stage's immediate cost. */
public enum CostCategory {
    THERMAL,
    CONTRACT,
    DEFICIT,
    EXCESS,
    STORAGE_VIOLATION,
    FILLING_TARGET,
    OUTFLOW_BELOW,
    OUTFLOW_ABOVE,
    TURBINED_BELOW,
    GENERATION_BELOW,
    EVAPORATION_VIOLATION,
    WITHDRAWAL_VIOLATION,
    ADDED_INFLOW,
    GENERIC_VIOLATION,
    SPILLAGE,
    DIVERSION,
    TURBINED,
    /** Negative: non-controllable output is rewarded, in place of a charge on what is curtailed. */
    NON_CONTROLLABLE_REWARD,
    EXCHANGE
}
