package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the state remembers of past inflows. After the lags comes, where a period has several stages, the running sum
 * of the period under way; then, where the study turns quarterly, one quarter's mean for each lag.
 */
public final class InflowMemory {
    /** The period of the running sum, and the share of its days that the sum has seen. */
    public record RunningSum(Span period, double share) {}

    private final Timeline timeline;
    private final int lags;
    private final boolean hasRunningSum;
    private final int firstQuarter;
    private final PeriodWeights weights;
    private final QuarterMeans quarters;
    private final double[][] initial;
    private final MemoryTransition plainShift;

    /**
     * The memory of every hydro.
     *
     * @param past by hydro
     * @param underWayAtEnd see {@link HandedOn#periodUnderWay}
     */
    public InflowMemory(Timeline timeline, int lags, List<PastInflows> past, @Nullable Span underWayAtEnd) {
        this.timeline = timeline;
        this.lags = lags;
        Span underWay = timeline.periodSpan(0);
        List<FlowSeries.Coverage> seen = seenOfFirstPeriod(timeline, past);
        int seenDays = seen.stream().mapToInt(FlowSeries.Coverage::days).max().orElse(0);
        weights = new PeriodWeights(timeline, (double) seenDays / underWay.days(), underWayAtEnd);
        quarters = new QuarterMeans(timeline, lags, past);
        hasRunningSum = lags > 0 && weights.needRunningSum();
        firstQuarter = lags + (hasRunningSum ? 1 : 0);
        plainShift = MemoryTransition.shift(lags);

        initial = new double[firstQuarter + quarters.count()][past.size()];
        for (int hydro = 0; hydro < past.size(); hydro++) {
            List<FlowSeries.Coverage> known = past.get(hydro).lags(timeline, lags);
            for (int lag = 0; lag < lags; lag++) {
                initial[lag][hydro] = known.get(lag).mean();
            }
            if (hasRunningSum) {
                initial[lags][hydro] = seen.get(hydro).mean() * seen.get(hydro).days() / underWay.days();
            }
        }
        for (int quarter = 0; quarter < quarters.count(); quarter++) {
            initial[firstQuarter + quarter] = quarters.initial(quarter);
        }
    }

    /** By hydro, what recent observations tell of the period in which the study starts. */
    public static List<FlowSeries.Coverage> seenOfFirstPeriod(Timeline timeline, List<PastInflows> past) {
        boolean seasonal = timeline.period(0).isPresent();
        return past.stream()
                .map(hydro -> (seasonal ? hydro.recent() : FlowSeries.EMPTY).over(timeline.periodSpan(0)))
                .toList();
    }

    public Timeline timeline() {
        return timeline;
    }

    /** How often the lags shift from the start of the study to its end. */
    public int periodsClosed() {
        return (int) IntStream.range(0, timeline.stages().size())
                .filter(weights::closesPeriod)
                .count();
    }

    /** The periods of the lags that leave a stage, newest first, as far back as the case dates them. */
    public List<Span> lagPeriodsAfter(int stage) {
        List<Span> periods = new ArrayList<>();
        for (int earlier = stage; earlier >= 0 && periods.size() < lags; earlier--) {
            if (quarters.replaceLagsAfter(earlier)) {
                periods.addAll(quarters.spans());
            } else if (weights.closesPeriod(earlier)) {
                periods.add(timeline.periodSpan(earlier));
            }
        }
        periods.addAll(timeline.datedPeriodsBefore(lags));
        return periods.stream().limit(lags).toList();
    }

    /** Empty if the sum that leaves the stage holds nothing. */
    public Optional<RunningSum> runningSumAfter(int stage) {
        return hasRunningSum && weights.passedOn(stage) > 0
                ? Optional.of(new RunningSum(weights.periodPassedOn(stage), weights.passedOn(stage)))
                : Optional.empty();
    }

    public boolean holdsQuartersAfter(int stage) {
        return quarters.areHeldAfter(stage);
    }

    public int periodSums() {
        return initial.length - lags;
    }

    /** By slot, then hydro. */
    public double[][] initial() {
        return initial;
    }

    public MemoryTransition transition(int stage) {
        if (periodSums() == 0 && weights.closesPeriod(stage)) {
            return plainShift;
        }
        int slots = initial.length;
        MemoryTransition transition = new MemoryTransition(new double[slots][slots], new double[slots]);
        if (quarters.replaceLagsAfter(stage)) {
            gatherQuarters(transition, stage, 0);
        } else {
            moveLags(transition, stage);
            if (quarters.areGatheredAt(stage)) {
                gatherQuarters(transition, stage, firstQuarter);
            }
        }
        if (hasRunningSum) {
            moveRunningSum(transition, stage);
        }
        return transition;
    }

    private void moveLags(MemoryTransition transition, int stage) {
        boolean closes = weights.closesPeriod(stage);
        for (int lag = closes ? 1 : 0; lag < lags; lag++) {
            transition.fromMemory()[lag][closes ? lag - 1 : lag] = 1;
        }
        if (closes && lags > 0) {
            transition.fromInflow()[0] = weights.own(stage) / weights.onExit(stage);
            if (weights.onEntry(stage) > 0) {
                transition.fromMemory()[0][lags] = 1 / weights.onExit(stage);
            }
        }
    }

    private void moveRunningSum(MemoryTransition transition, int stage) {
        if (weights.closesPeriod(stage)) {
            transition.fromInflow()[lags] = weights.passedOn(stage);
        } else if (weights.onExit(stage) > 0) {
            double rescale = weights.passedOn(stage) / weights.onExit(stage);
            transition.fromMemory()[lags][lags] = weights.onEntry(stage) > 0 ? rescale : 0;
            transition.fromInflow()[lags] = rescale * weights.own(stage);
        }
    }

    private void gatherQuarters(MemoryTransition transition, int stage, int firstTarget) {
        for (int quarter = 0; quarter < quarters.count(); quarter++) {
            transition.fromMemory()[firstTarget + quarter][firstQuarter + quarter] = 1;
            transition.fromInflow()[firstTarget + quarter] = quarters.weight(stage, quarter);
        }
    }
}
