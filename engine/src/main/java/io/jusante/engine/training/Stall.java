package io.jusante.engine.training;

import io.jusante.engine.model.Study;
import io.jusante.policy.IterationRecord;
import java.util.List;
import java.util.Optional;

/**
 * What the paths say of a lower bound that has stopped rising. It may have reached the optimum, but it may as well lie
 * on a floor, such as the cost of the must-run plants, while the policy still has everything to learn.
 *
 * @param rise of the bound since the first iteration
 * @param excess of the paths' mean cost over the bound
 * @param samplingError how much of that excess chance may explain
 */
public record Stall(double bound, double rise, double excess, double samplingError) {
    /** A poor policy's costs are scattered widely, so their sampling error may excuse only this share of the bound. */
    private static final double MOST_EXCUSED = 0.25;

    private static final double SMALL_GAP = 0.01;

    /** Judges by the paths of the last iterations. Empty if no path has followed the policy yet. */
    public static Optional<Stall> of(Study study, List<IterationRecord> history, int iterations) {
        return RecentCosts.of(history, iterations, 1).map(costs -> {
            double bound = history.getLast().lowerBound();
            double error = history.getLast().exact() || study.isDeterministic()
                    ? 0
                    : Math.min(3 * costs.standardError(), MOST_EXCUSED * Math.abs(bound));
            return new Stall(bound, bound - history.getFirst().lowerBound(), costs.mean() - bound, error);
        });
    }

    /**
     * Whether the paths agree with the bound, or else it has come more than half the way to their cost, both from where
     * it began and from zero.
     */
    boolean isCredible(double tolerance) {

        return excess <= tolerance * scale() + samplingError || excess <= Math.min(rise, Math.abs(bound));
    }

    /** Whether the paths cost more than the bound, by more than a small gap and their sampling error explain. */
    public boolean leavesGap(double tolerance) {
        return excess > Math.max(tolerance, SMALL_GAP) * scale() + samplingError;
    }

    private double scale() {
        return Math.max(1, Math.abs(bound));
    }
}
