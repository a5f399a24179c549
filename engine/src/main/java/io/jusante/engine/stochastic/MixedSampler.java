package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Study;
import java.util.List;
import java.util.stream.IntStream;

/** Takes each class of noise from a source of its own. */
public record MixedSampler(long seed, NoiseSource inflow, NoiseSource load, NoiseSource availability)
        implements PathSampler {

    @Override
    public List<Draw> sample(Study study, Key key, int[] visits) {
        double[][] inflows = inflow.sample(NoiseClass.INFLOW, seed, study, key, visits);
        double[][] loads = load.sample(NoiseClass.LOAD, seed, study, key, visits);
        double[][] availabilities = availability.sample(NoiseClass.AVAILABILITY, seed, study, key, visits);
        return IntStream.range(0, visits.length)
                .mapToObj(visit -> new Noise(inflows[visit], loads[visit], availabilities[visit]))
                .map(noise -> new Draw(noise, Draw.OUT_OF_SAMPLE))
                .toList();
    }
}
