package io.jusante.io.findings;

/**
 * A fault of earlier releases whose mending changes the model of some cases. A reader that makes another model of its
 * case than they did says so with {@link Findings#corrected}, and a policy from before is then told apart from one whose
 * case the user has changed.
 */
public enum Correction {
    EVAPORATION_BY_DAYS(2, Reach.HYDROS, "a stage loses the evaporation of the days that it covers"),
    SMALL_RIVERS_FLOW(2, Reach.INFLOWS, "a season whose inflows mostly round to one integer keeps its mean and spread"),
    FITTED_SPREAD(2, Reach.INFLOWS, "a fitted inflow model keeps the spread of its record"),
    NOISE_OF_NEIGHBOURS(2, Reach.DRAWS, "only neighbouring stages of a season share their noise"),
    MISSING_VALUE_CODES(2, Reach.INFLOWS, "a code such as -9999 in the history is a gap, not a flow"),
    LOCAL_MIDNIGHT(2, Reach.INFLOWS, "a history's timestamps from east of Greenwich keep their local date"),
    MOMENTS_OF_SCENARIOS(2, Reach.RANDOM_DATA, "external scenarios give their own means and deviations");

    /** What of the model a correction may change. */
    public enum Reach {
        HYDROS,
        /** The inflow model, and with it the number of lags and the draws. */
        INFLOWS,
        /** Openings and forward scenarios. */
        DRAWS,
        /** Loads and availabilities too, besides all that {@link #INFLOWS} reaches. */
        RANDOM_DATA
    }

    private final int firstPolicyFormat;
    private final Reach reach;
    private final String rule;

    Correction(int firstPolicyFormat, Reach reach, String rule) {
        this.firstPolicyFormat = firstPolicyFormat;
        this.reach = reach;
        this.rule = rule;
    }

    public boolean isNewerThan(int policyFormat) {
        return policyFormat < firstPolicyFormat;
    }

    public Reach reach() {
        return reach;
    }

    /** What holds since the correction, as a clause for the user. */
    public String rule() {
        return rule;
    }
}
