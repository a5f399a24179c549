package io.jusante.io.files;

import io.jusante.io.findings.Wording;

/** The checks that numbers pass in JSON and in tables alike. */
final class Numbers {
    private static final Limit INT = Limit.between(Integer.MIN_VALUE, Integer.MAX_VALUE);

    private Numbers() {}

    static double within(double value, Limit limit) throws BadValue {
        if (!Double.isFinite(value)) {
            throw new BadValue(
                    "infinite-value",
                    "is infinite, but must be a finite number",
                    "if it stands for no limit, leave it null or empty");
        }
        if (!limit.allows(value)) {
            throw new BadValue("out-of-range", "is " + Wording.number(value) + ", but must be " + limit);
        }
        // Adding zero turns -0.0 into 0.0, so that both spellings give the same bits.
        return value + 0.0;
    }

    static int whole(double value, Limit limit) throws BadValue {
        if (value != Math.rint(value)) {
            throw new BadValue("not-whole", "is " + Wording.number(value) + ", but must be a whole number");
        }
        return (int) within(within(value, limit), INT);
    }
}
