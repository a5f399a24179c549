package io.jusante.engine.settings;

/** How far a failed LP solve may climb the ladder of sturdier methods. */
public record RetryLimits(int maxAttempts, double budgetSeconds) {
    public static final RetryLimits DEFAULT = new RetryLimits(5, 30);
}
