package io.jusante.io.output;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import io.jusante.engine.testing.OneDam;
import java.util.List;

/** A dry stage, and then a dry one at 0.2, a wet one at 0.8, or a flood that never comes. */
public final class WetOrDry {
    /** Without water, 60 MW of gas and 40 of deficit. With 100 m3/s or more, nothing. */
    public static final double DRY_STAGE = OneDam.HOURS * (60 * 50 + 40 * 1000);

    private WetOrDry() {}

    public static Study study(OneDam dam, String dryLabel) {
        Study chain = dam.stage(0).stage(0, 150, 900).study();
        List<Node.Edge> edges = List.of(new Node.Edge(11, 0.2), new Node.Edge(12, 0.8), new Node.Edge(13, 0));
        List<Node> nodes = List.of(
                new Node(70, 0, 0, dryLabel, edges),
                new Node(11, 1, 0, dryLabel, List.of()),
                new Node(12, 1, 1, "", List.of()),
                new Node(13, 1, 2, "flood", List.of()));
        return new Study(chain.horizon(), chain.system(), chain.initial(), chain.uncertainty(), nodes);
    }
}
