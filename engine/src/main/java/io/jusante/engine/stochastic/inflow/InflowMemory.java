package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.List;

/**
 * What the state remembers of past inflows. After the lags comes, where a period has several stages, the running sum
 * of the period under way; then, where the study turns quarterly, one quarter's mean for each lag.
 */
public final class InflowMemory {
    private final int lags;
    private final boolean hasRunningSum;
    private final int firstQuarter;
    private final PeriodWeights weights;
    private final QuarterMeans quarters;
    private final double[][] initial;
    private final MemoryTransition plainShift;

    /** @param past by hydro */
    public InflowMemory(Timeline timeline, int lags, List<PastInflows> past) {
        this.lags = lags;
        Span underWay = timeline.periodSpan(0);
        List<FlowSeries.Coverage> seen = seenOfFirstPeriod(timeline, past);
        int seenDays = seen.stream().mapToInt(FlowSeries.Coverage::days).max().orElse(0);
        weights = new PeriodWeights(timeline, (double) seenDays / underWay.days());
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
