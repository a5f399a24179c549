package io.jusante.engine.solver;

/** How a solve ended. */
public enum LpStatus {
    OPTIMAL,
    /** Stopped at a limit of pivots, with feasible duals and so a lower bound. */
    DUAL_FEASIBLE,
    INFEASIBLE,
    /** Anything else: a limit, numerical trouble, or an LP that looked unbounded. */
    UNSOLVED;

    static LpStatus ofModelStatus(int code) {
        return switch (code) {
            case 7 -> OPTIMAL;
            case 8 -> INFEASIBLE;
            default -> UNSOLVED;
        };
    }
}
