package io.jusante.io.calendar;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.findings.Place;
import java.util.List;

/**
 * What stages.json says.
 *
 * @param openings by stage
 * @param declaresLags whether any stage has {@code state_variables.inflow_lags}
 */
public record StudyCalendar(Timeline timeline, Stages stages, List<Openings> openings, boolean declaresLags) {
    public static final String FILE = "stages.json";

    /** The openings that a stage asks for. */
    public record Openings(int count, SamplingMethod method) {}

    public StudyCalendar {
        openings = List.copyOf(openings);
    }

    public Horizon horizon() {
        return timeline.horizon();
    }

    /** Where findings about a study stage belong. */
    public Place placeOf(int position) {
        return new Place(FILE, "stage " + stages.id(position));
    }
}
