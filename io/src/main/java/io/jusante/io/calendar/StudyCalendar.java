package io.jusante.io.calendar;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Node;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.findings.Place;
import io.jusante.io.options.Dialect;
import java.util.List;

/**
 * What stages.json says.
 *
 * @param openings by stage
 * @param nodes by id; empty for a chain
 * @param declaresLags whether any stage has {@code state_variables.inflow_lags}
 */
public record StudyCalendar(
        Timeline timeline, Stages stages, List<Openings> openings, List<Node> nodes, boolean declaresLags) {
    public static final String FILE = "stages.json";

    /** The openings that a stage asks for. A stage of a graph may leave their count out, which is 0 here. */
    public record Openings(int count, SamplingMethod method) {}

    public StudyCalendar {
        openings = List.copyOf(openings);
        nodes = List.copyOf(nodes);
    }

    public Horizon horizon() {
        return timeline.horizon();
    }

    /** Where findings about a study stage belong. */
    public Place placeOf(int position) {
        return new Place(FILE, "stage " + stages.id(position));
    }

    public Place placeOfOpenings(int position, Dialect dialect) {
        return placeOf(position).at(StageEntry.openingsKey(dialect));
    }

    public static Place placeOf(Node node) {
        return new Place(FILE, "node " + node.id());
    }

    public boolean hasNodes() {
        return !nodes.isEmpty();
    }
}
