package io.jusante.engine.stochastic;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;

/** Picks one of the node's openings at every visit, uniformly and independently. */
public record InSampleSampler(long seed) implements PathSampler {
    @Override
    public List<Draw> sample(Study study, Key key, List<Node> route) {
        long batch = RandomStreams.batchSeed(seed, RandomStreams.Use.OPENING_CHOICE, key);
        List<Draw> draws = new ArrayList<>(route.size());
        for (Node node : route) {
            List<Noise> openings = study.openings(node.stage());
            UniformRandomProvider random = RandomStreams.of(batch, key.path(), draws.size());
            int opening = Objects.requireNonNullElse(node.scenario(), random.nextInt(openings.size()));
            draws.add(new Draw(node, openings.get(opening), opening));
        }
        return draws;
    }
}
