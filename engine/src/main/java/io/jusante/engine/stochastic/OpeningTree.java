package io.jusante.engine.stochastic;

import io.jusante.engine.model.Noise;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws the openings of every stage. */
public final class OpeningTree {
    private final long seed;
    private final NoiseGenerator generator;
    private final double[][][] residuals;

    /** What one stage asks for. */
    public record Request(SamplingMethod method, int count, int noiseGroup) {}

    private OpeningTree(long seed, NoiseGenerator generator, double[][][] residuals) {
        this.seed = seed;
        this.generator = generator;
        this.residuals = residuals;
    }

    /**
     * A stage in its predecessor's noise group has the predecessor's openings, if it asks for as many.
     *
     * @param residuals the noise of the historical windows by window, stage and hydro, for the stages that use them
     */
    public static List<List<Noise>> draw(
            long seed, List<Request> requests, NoiseGenerator generator, double[][][] residuals) {
        OpeningTree tree = new OpeningTree(seed, generator, residuals);
        List<List<Noise>> openings = new ArrayList<>();
        for (int stage = 0; stage < requests.size(); stage++) {
            Request request = requests.get(stage);
            boolean shares = stage > 0
                    && requests.get(stage - 1).noiseGroup() == request.noiseGroup()
                    && openings.getLast().size() == tree.count(request);
            openings.add(shares ? openings.getLast() : tree.draw(stage, request));
        }
        return List.copyOf(openings);
    }

    private int count(Request request) {
        boolean historical = request.method() == SamplingMethod.HISTORICAL_RESIDUALS;
        return historical ? Math.min(request.count(), residuals.length) : request.count();
    }

    private List<Noise> draw(int stage, Request request) {
        long stageSeed = RandomStreams.stageSeed(seed, stage);
        PointSet points = new PointSet(
                request.method(), stageSeed, count(request), generator.layout().dimension());
        UniformRandomProvider windows = RandomStreams.of(stageSeed);
        List<Noise> openings = new ArrayList<>();
        for (int opening = 0; opening < points.count(); opening++) {
            if (request.method() == SamplingMethod.HISTORICAL_RESIDUALS) {
                Noise zero = generator.layout().zero();
                double[] inflow = residuals[windows.nextInt(residuals.length)][stage];
                openings.add(new Noise(inflow, zero.load(), zero.availability()));
            } else {
                openings.add(new Noise(
                        generator.draw(NoiseClass.INFLOW, stage, points, opening),
                        generator.draw(NoiseClass.LOAD, stage, points, opening),
                        generator.draw(NoiseClass.AVAILABILITY, stage, points, opening)));
            }
        }
        return List.copyOf(openings);
    }
}
