package io.jusante.engine.formulation;

/** Two ways to write the same stage problem. */
public enum Form {
    /** Every variable and limit of the model stands as a column, row or bound. For people to read. */
    PLAIN,
    /** As small as it can be made with the same optimum and the same sensitivities. For the solver. */
    LEAN
}
