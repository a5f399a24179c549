package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one hydro's river did before the study.
 *
 * @param given period means, newest first, if the case lists them; the history then plays no part
 * @param recent the latest observations, which override the history and start the sum of the period under way
 */
public record PastInflows(double @Nullable [] given, FlowSeries history, FlowSeries recent) {

    /** The first lags, newest first. One that is not known has no days. */
    public List<FlowSeries.Coverage> lags(Timeline timeline, int count) {
        List<Span> periods = timeline.periodsBefore(count);
        if (given == null) {
            return periods.stream().map(history.overlaidWith(recent)::over).toList();
        }
        List<FlowSeries.Coverage> lags = new ArrayList<>();
        for (int lag = 0; lag < count; lag++) {
            boolean known = lag < given.length;
            lags.add(new FlowSeries.Coverage(known ? periods.get(lag).days() : 0, known ? given[lag] : 0));
        }
        return lags;
    }

    /** Everything that is known, day by day. */
    FlowSeries daily(Timeline timeline) {
        if (given == null) {
            return history.overlaidWith(recent);
        }
        List<Span> periods = timeline.periodsBefore(given.length);
        List<FlowSeries.Window> windows = new ArrayList<>();
        for (int lag = 0; lag < given.length; lag++) {
            windows.add(new FlowSeries.Window(periods.get(lag), given[lag]));
        }
        return recent.overlaidWith(new FlowSeries(windows));
    }
}
