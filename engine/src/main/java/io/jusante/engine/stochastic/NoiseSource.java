package io.jusante.engine.stochastic;

import io.jusante.engine.model.Node;
import io.jusante.engine.model.Study;
import java.util.List;

/** Where one class of noise comes from along a path. */
public sealed interface NoiseSource {

    /** The noise of each visit, by entity. */
    double[][] sample(NoiseClass kind, long seed, Study study, PathSampler.Key key, List<Node> route);

    /** The node's openings. All the classes that use them pick the same one. */
    record Openings() implements NoiseSource {
        @Override
        public double[][] sample(NoiseClass kind, long seed, Study study, PathSampler.Key key, List<Node> route) {
            return new InSampleSampler(seed)
                    .sample(study, key, route).stream()
                            .map(draw -> kind.of(draw.noise()))
                            .toArray(double[][]::new);
        }
    }

    /**
     * New draws, one for each noise group on each lap of the horizon. The paths of an iteration form one point set.
     *
     * @param methods by stage
     * @param noiseGroups for each stage, the first stage of its group
     */
    record Fresh(NoiseGenerator generator, List<SamplingMethod> methods, int[] noiseGroups) implements NoiseSource {
        @Override
        public double[][] sample(NoiseClass kind, long seed, Study study, PathSampler.Key key, List<Node> route) {
            int[] visits = route.stream().mapToInt(Node::stage).toArray();
            long batch = RandomStreams.batchSeed(seed, RandomStreams.Use.FRESH_NOISE, key);
            double[][] noise = new double[visits.length][];
            int lap = 0;
            for (int visit = 0; visit < visits.length; visit++) {
                int stage = visits[visit];
                lap += visit > 0 && stage <= visits[visit - 1] ? 1 : 0;
                SamplingMethod method = methods.get(noiseGroups[stage]);
                long groupSeed = RandomStreams.fold(batch, lap, noiseGroups[stage]);
                PointSet points = new PointSet(
                        method, groupSeed, key.pathCount(), generator.layout().dimension());
                // Without a new order, paths that are neighbours in a sequence would be so at every stage.
                int point =
                        method.isSequence() ? Shuffles.permute(key.path(), key.pathCount(), ~groupSeed) : key.path();
                noise[visit] = generator.draw(kind, stage, points, point);
            }
            return noise;
        }
    }

    /**
     * Known values, of which each path follows one scenario. Classes with as many scenarios pick the same one.
     *
     * @param values by scenario, visit and entity; a visit past their end takes those of its stage
     * @param historical whether the scenarios are windows of the history, which are picked independently of others
     */
    record Given(double[][][] values, boolean historical) implements NoiseSource {
        @Override
        public double[][] sample(NoiseClass kind, long seed, Study study, PathSampler.Key key, List<Node> route) {
            int[] visits = route.stream().mapToInt(Node::stage).toArray();
            RandomStreams.Use use = historical ? RandomStreams.Use.WINDOW_CHOICE : RandomStreams.Use.SCENARIO_CHOICE;
            double[][] scenario = values[RandomStreams.ofPath(seed, use, key).nextInt(values.length)];
            return Inversion.noise(kind, study.uncertainty(), scenario, visits);
        }
    }
}
