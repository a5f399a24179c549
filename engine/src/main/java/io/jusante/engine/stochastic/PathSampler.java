package io.jusante.engine.stochastic;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws the nodes of a path, and the noise along it. Implementations are immutable records, so that they can be fingerprinted. */
public interface PathSampler {

    /** Separates the random streams of the things that sample paths. */
    enum Purpose {
        TRAINING,
        SIMULATION,
        STOPPING_RULE
    }

    /**
     * Names one path among all that are ever drawn.
     *
     * @param stream 0 for a fresh policy; each warm start moves on to another
     * @param iteration 0 in a simulation
     * @param pathCount how many paths are drawn together, for methods that spread their points over them
     */
    record Key(Purpose purpose, long stream, int iteration, int path, int pathCount) {}

    /** The noise of one visit, and its index among the stage's openings if it is one of them. */
    record Draw(Node node, Noise noise, int opening) {
        public static final int OUT_OF_SAMPLE = -1;
    }

    long seed();

    /** The nodes of so many visits, from the root on. */
    default List<Node> route(Graph graph, Key key, int visits) {
        UniformRandomProvider random = RandomStreams.ofPath(seed(), RandomStreams.Use.NODE_CHOICE, key);
        List<Node> route = new ArrayList<>(List.of(graph.root()));
        while (route.size() < visits) {
            route.add(graph.after(route.getLast()).nodeAt(random.nextDouble()));
        }
        return route;
    }

    /** One draw for each node of the route. Safe on any thread. */
    List<Draw> sample(Study study, Key key, List<Node> route);
}
