package io.jusante.engine.stochastic;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.List;

/** Takes each class of noise from a source of its own. */
public record MixedSampler(long seed, NoiseSource inflow, NoiseSource load, NoiseSource availability)
        implements PathSampler {

    @Override
    public List<Draw> sample(Study study, Key key, List<Node> route) {
        double[][] inflows = inflow.sample(NoiseClass.INFLOW, seed, study, key, route);
        double[][] loads = load.sample(NoiseClass.LOAD, seed, study, key, route);
        double[][] availabilities = availability.sample(NoiseClass.AVAILABILITY, seed, study, key, route);
        List<Draw> draws = new ArrayList<>(route.size());
        for (int visit = 0; visit < route.size(); visit++) {
            Noise noise = new Noise(inflows[visit], loads[visit], availabilities[visit]);
            draws.add(new Draw(route.get(visit), noise, Draw.OUT_OF_SAMPLE));
        }
        return draws;
    }
}
