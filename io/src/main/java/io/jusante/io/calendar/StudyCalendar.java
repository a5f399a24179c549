package io.jusante.io.calendar;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.findings.Place;
import java.util.List;

/**
 * What stages.json says.
 *
 * @param openings by stage
 * @param declaresLags whether any stage has {@code state_variables.inflow_lags}
 * @param isSound false if the file has errors, so that everything but the ids and block counts may be a stand-in
 */
public record StudyCalendar(Timeline timeline, List<Openings> openings, boolean declaresLags, boolean isSound) {
    public static final String FILE = "stages.json";

    /** The position of an id that is not a study stage's. */
    public static final int UNKNOWN = -1;

    /** The openings that a stage asks for. */
    public record Openings(int count, SamplingMethod method) {}

    public StudyCalendar {
        openings = List.copyOf(openings);
    }

    public Horizon horizon() {
        return timeline.horizon();
    }

    /** By ascending id. */
    public List<Stage> stages() {
        return horizon().stages();
    }

    /** The position of a study stage, or {@link #UNKNOWN}. */
    public int position(int stageId) {
        List<Stage> stages = stages();
        int low = 0;
        int high = stages.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stages.get(middle).id() < stageId) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return stages.get(low).id() == stageId ? low : UNKNOWN;
    }

    /** Where findings about a study stage belong. */
    public Place placeOf(int position) {
        return new Place(FILE, "stage " + stages().get(position).id());
    }
}
