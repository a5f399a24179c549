package io.jusante.engine.settings;

/**
 * How far a failed LP solve may climb the ladder of sturdier methods, and where it starts.
 *
 * @param highsOnly whether HiGHS gets every solve, and not only those that the dual simplex cannot certify
 */
public record RetryLimits(int maxAttempts, double budgetSeconds, boolean highsOnly) {
    public static final RetryLimits DEFAULT = new RetryLimits(5, 30);

    public RetryLimits(int maxAttempts, double budgetSeconds) {
        this(maxAttempts, budgetSeconds, false);
    }
}
