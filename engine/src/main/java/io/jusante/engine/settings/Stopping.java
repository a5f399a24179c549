package io.jusante.engine.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** When training ends: as soon as any rule holds, or only when all of them do. */
public record Stopping(List<Rule> rules, boolean requireAll) {
    private static final int DEFAULT_ITERATION_CAP = 100;

    public sealed interface Rule {}

    public record IterationLimit(int limit) implements Rule {}

    public record TimeLimit(double seconds) implements Rule {}

    /** It does not hold before {@code minIterations} are done. */
    public record BoundStalling(int iterations, double tolerance, int minIterations) implements Rule {
        public BoundStalling(int iterations, double tolerance) {
            this(iterations, tolerance, 0);
        }
    }

    public record SettledSimulation(
            int replications, int period, int boundWindow, double distanceTolerance, double boundTolerance)
            implements Rule {}

    /**
     * The exact upper bound is close enough to the lower one, by either measure.
     *
     * @param tolerance in $
     * @param percent of the lower bound
     */
    public record Gap(@Nullable Double tolerance, @Nullable Double percent) implements Rule {
        /** The two bounds add the same costs in different orders, so even at the optimum their last digits differ. */
        private static final double ROUNDING = 1e-12;

        public boolean isMet(double lowerBound, double upperBound) {
            double gap = Math.max(0, upperBound - lowerBound - ROUNDING * Math.abs(lowerBound));
            return (tolerance != null && gap <= tolerance)
                    || (percent != null && 100 * gap / Math.max(1, Math.abs(lowerBound)) <= percent);
        }
    }

    public Stopping {
        rules = List.copyOf(rules);
    }

    /** No run goes past this iteration, whatever the other rules say. */
    public int iterationCap() {
        return rules.stream()
                .filter(IterationLimit.class::isInstance)
                .mapToInt(rule -> ((IterationLimit) rule).limit())
                .max()
                .orElse(DEFAULT_ITERATION_CAP);
    }

    /** The iteration at which training ends if no other kind of rule ends it sooner. */
    public int lastIteration() {
        return rules.stream()
                .filter(rule -> !requireAll && rule instanceof IterationLimit)
                .mapToInt(rule -> ((IterationLimit) rule).limit())
                .min()
                .orElse(iterationCap());
    }
}
