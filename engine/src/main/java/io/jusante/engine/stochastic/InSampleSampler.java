package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Picks one of the stage's openings at every visit, uniformly and independently. */
public record InSampleSampler(long seed) implements PathSampler {

    @Override
    public List<Draw> sample(Study study, Key key, int[] visits) {
        long batch = RandomStreams.batchSeed(seed, RandomStreams.Use.OPENING_CHOICE, key);
        List<Draw> draws = new ArrayList<>(visits.length);
        for (int visit = 0; visit < visits.length; visit++) {
            List<Noise> openings =
                    study.uncertainty().stages().get(visits[visit]).openings();
            UniformRandomProvider random = RandomStreams.of(batch, key.path(), visit);
            int opening = random.nextInt(openings.size());
            draws.add(new Draw(openings.get(opening), opening));
        }
        return draws;
    }
}
