package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weight that each stage's inflow has in the mean of its period. Weights are shares of the period's days. They do
 * not depend on the inflows, which keeps the mean linear in them.
 */
final class PeriodWeights {
    private final Timeline timeline;
    private final @Nullable Span underWayAtEnd;
    private final double[] own;
    private final double[] onEntry;

    /**
     * @param alreadySeen the share of the first period that was observed before the study
     * @param underWayAtEnd the period whose sum the last stage hands on, or null if it just closes its own
     */
    PeriodWeights(Timeline timeline, double alreadySeen, @Nullable Span underWayAtEnd) {
        this.timeline = timeline;
        this.underWayAtEnd = underWayAtEnd;
        int stages = timeline.stages().size();
        own = new double[stages];
        onEntry = new double[stages];
        int first = 0;
        for (int stage = 1; stage <= stages; stage++) {
            if (!timeline.continuesPeriod(stage)) {
                weighPeriod(first, stage);
                first = stage;
            }
        }
        onEntry[0] = alreadySeen;
        for (int stage = 1; stage < stages; stage++) {
            onEntry[stage] = timeline.continuesPeriod(stage) ? onExit(stage - 1) : spillInto(stage);
        }
    }

    double own(int stage) {
        return own[stage];
    }

    /** The weight of the running sum that enters a stage. */
    double onEntry(int stage) {
        return onEntry[stage];
    }

    double onExit(int stage) {
        return onEntry[stage] + own[stage];
    }

    /**
     * The weight that the next stage expects the running sum to have. A stage has one transition for all its visits,
     * so where a cycle closes, this is the weight of the first visit.
     */
    double passedOn(int stage) {
        int next = timeline.horizon().next(stage);
        if (next != Horizon.END) {
            return onEntry[next];
        }
        if (underWayAtEnd == null) {
            return 0;
        }
        return closesPeriod(stage) ? (double) span(stage).overlap(underWayAtEnd) / underWayAtEnd.days() : onExit(stage);
    }

    /** The period of the running sum that leaves a stage. */
    Span periodPassedOn(int stage) {
        if (!closesPeriod(stage)) {
            return timeline.periodSpan(stage);
        }
        int next = timeline.horizon().next(stage);
        return next == Horizon.END ? Objects.requireNonNull(underWayAtEnd) : timeline.periodSpan(next);
    }

    boolean closesPeriod(int stage) {
        if (stage + 1 < own.length) {
            return !timeline.continuesPeriod(stage + 1);
        }
        return !timeline.wrapsWithinPeriod() && !timeline.periodSpan(stage).equals(underWayAtEnd);
    }

    boolean needRunningSum() {
        return Arrays.stream(onEntry).anyMatch(weight -> weight > 0) || passedOn(own.length - 1) > 0;
    }

    /** If no stage touches the period that their season names, they count with all their days. */
    private void weighPeriod(int first, int end) {
        Span period = timeline.periodSpan(first);
        boolean touched =
                IntStream.range(first, end).anyMatch(stage -> span(stage).overlap(period) > 0);
        for (int stage = first; stage < end; stage++) {
            own[stage] = (double)
                            (touched ? span(stage).overlap(period) : span(stage).days())
                    / period.days();
        }
    }

    /** Between periods of one stage each, lags simply shift, however the dates fall. */
    private double spillInto(int stage) {
        boolean subdivided = timeline.continuesPeriod(stage - 1)
                || timeline.continuesPeriod(stage + 1)
                || (stage == 1 && onEntry[0] > 0);
        if (!subdivided || timeline.period(stage).isEmpty()) {
            return 0;
        }
        Span period = timeline.periodSpan(stage);
        return (double) span(stage - 1).overlap(period) / period.days();
    }

    private Span span(int stage) {
        return timeline.stages().get(stage).span();
    }
}
