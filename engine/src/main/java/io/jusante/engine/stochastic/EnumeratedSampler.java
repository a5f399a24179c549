package io.jusante.engine.stochastic;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import java.util.List;

/** Takes the paths of a tree in their order, instead of drawing them. */
public record EnumeratedSampler(PathSampler noise) implements PathSampler {
    @Override
    public long seed() {
        return noise.seed();
    }

    @Override
    public List<Node> route(Graph graph, Key key, int visits) {
        return graph.path(key.path());
    }

    @Override
    public List<Draw> sample(Study study, Key key, List<Node> route) {
        return noise.sample(study, key, route);
    }
}
