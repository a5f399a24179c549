package io.jusante.engine.stochastic.history;

import io.jusante.engine.stochastic.inflow.FlowSeries;
import io.jusante.engine.stochastic.seasons.SeasonCycle;
import io.jusante.engine.stochastic.seasons.Timeline;

/** The history of one hydro. */
public sealed interface FlowRecord permits DatedValues, MeasuredWindows {

    /**
     * A record sorted into the periods of a cycle.
     *
     * @param whole leaves out the periods that are covered only in part
     * @param merged how many periods hold several observations
     * @param outside how many observations lie in no season
     */
    record ByPeriod(PeriodSeries all, PeriodSeries whole, int merged, int outside) {}

    boolean isEmpty();

    FlowSeries daily();

    ByPeriod byPeriod(SeasonCycle cycle, Timeline timeline);
}
