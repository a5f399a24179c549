package io.jusante.io.files;

import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.List;

/** The values that a number may take. */
public record Limit(double lowest, boolean lowestAllowed, double highest) {
    public static final Limit ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Limit NON_NEGATIVE = atLeast(0);
    public static final Limit NON_POSITIVE = between(Double.NEGATIVE_INFINITY, 0);
    public static final Limit POSITIVE = new Limit(0, false, Double.POSITIVE_INFINITY);
    public static final Limit FRACTION = between(0, 1);
    public static final Limit POSITIVE_FRACTION = new Limit(0, false, 1);

    public static Limit atLeast(double lowest) {
        return between(lowest, Double.POSITIVE_INFINITY);
    }

    /** Both ends are allowed. */
    public static Limit between(double lowest, double highest) {
        return new Limit(lowest, true, highest);
    }

    public boolean allows(double value) {
        return (lowestAllowed ? value >= lowest : value > lowest) && value <= highest;
    }

    /** Completes "must be ...". */
    @Override
    public String toString() {
        List<String> ends = new ArrayList<>();
        if (Double.isFinite(lowest)) {
            ends.add((lowestAllowed ? "at least " : "greater than ") + Wording.number(lowest));
        }
        if (Double.isFinite(highest)) {
            ends.add("at most " + Wording.number(highest));
        }
        return String.join(" and ", ends);
    }
}
