package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.time.LocalDate;
import java.util.List;

/** The means of the quarters that replace the lags where a study turns quarterly, gathered as the stages go by. */
final class QuarterMeans {
    private final Timeline timeline;
    private final int switchStage;
    private final List<Span> quarters;
    private final int[] totalDays;
    private final double[][] initial;

    QuarterMeans(Timeline timeline, int lags, List<PastInflows> past) {
        this.timeline = timeline;
        switchStage = timeline.switchToQuarters().orElse(0);
        quarters = switchStage == 0 ? List.of() : timeline.quartersBefore(switchStage, lags);
        totalDays = new int[quarters.size()];
        initial = new double[quarters.size()][];
        for (int quarter = 0; quarter < quarters.size(); quarter++) {
            List<FlowSeries.Coverage> seen = seenBeforeStudy(quarters.get(quarter), past);
            int seenDays =
                    seen.stream().mapToInt(FlowSeries.Coverage::days).max().orElse(0);
            totalDays[quarter] = seenDays;
            for (int stage = 0; stage < switchStage; stage++) {
                totalDays[quarter] += days(stage, quarter);
            }
            double share = share(seenDays, quarter);
            initial[quarter] =
                    seen.stream().mapToDouble(known -> share * known.mean()).toArray();
        }
    }

    /** 0 if the study never turns quarterly. */
    int count() {
        return quarters.size();
    }

    /** By hydro, what the days before the study add to a quarter's mean. */
    double[] initial(int quarter) {
        return initial[quarter];
    }

    boolean areGatheredAt(int stage) {
        return stage < switchStage;
    }

    /** Whether any day has gone into a mean by the end of a stage, and the means have not become the lags. */
    boolean areHeldAfter(int stage) {
        return stage + 1 < switchStage
                && !quarters.isEmpty()
                && timeline.stages()
                        .get(stage)
                        .span()
                        .end()
                        .isAfter(quarters.getLast().start());
    }

    /** Newest first. */
    List<Span> spans() {
        return quarters;
    }

    boolean replaceLagsAfter(int stage) {
        return stage + 1 == switchStage;
    }

    double weight(int stage, int quarter) {
        return share(days(stage, quarter), quarter);
    }

    private double share(int days, int quarter) {
        return days == 0 ? 0 : (double) days / totalDays[quarter];
    }

    private int days(int stage, int quarter) {
        return timeline.stages().get(stage).span().overlap(quarters.get(quarter));
    }

    private List<FlowSeries.Coverage> seenBeforeStudy(Span quarter, List<PastInflows> past) {
        LocalDate studyStart = timeline.stages().getFirst().span().start();
        Span before = new Span(quarter.start(), quarter.end().isBefore(studyStart) ? quarter.end() : studyStart);
        return past.stream().map(hydro -> hydro.daily(timeline).over(before)).toList();
    }
}
