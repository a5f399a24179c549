package io.jusante.engine.lp;

/** Two ways to write the same stage problem. */
public enum Form {
    /** Every variable and limit of the model stands as a column, row or bound. For people to read. */
    PLAIN,
    /** Smaller and rescaled, yet equal in cost and in slopes at every state. For the solver. */
    LEAN
}
