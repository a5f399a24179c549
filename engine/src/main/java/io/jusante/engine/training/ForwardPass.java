package io.jusante.engine.training;

import io.jusante.engine.parallel.Bundle;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stage.StageSolver;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samples paths under the policy as it stands, to find the states at which it needs cuts. */
final class ForwardPass {

    /** What one visit of a path left behind. */
    record Visit(int opening, double[] outgoing, Basis basis) {}

    record Trajectory(double cost, List<Visit> visits) {}

    private static final Codec<Visit> VISIT = Codec.of(
            (wire, visit) -> Codec.BASIS.write(wire.putInt(visit.opening).putDoubles(visit.outgoing), visit.basis),
            wire -> new Visit(wire.getInt(), wire.getDoubles(), Codec.BASIS.read(wire)));
    private static final Codec<Trajectory> TRAJECTORY = Codec.of(
            (wire, path) -> wire.putDouble(path.cost).putList(path.visits, VISIT),
            wire -> new Trajectory(wire.getDouble(), wire.getList(VISIT)));

    private final StageProblems problems;
    private final PathWalker walker;
    private final Crew crew;
    private final int paths;

    ForwardPass(StageProblems problems, PathWalker walker, Crew crew, int paths) {
        this.problems = problems;
        this.walker = walker;
        this.crew = crew;
        this.paths = paths;
    }

    List<Trajectory> run(int iteration) {
        List<StageProblem> stages = problems.allForTraining();
        Bundle<Trajectory> walk = (numbers, worker) -> {
            List<Recorder> recorders = Arrays.stream(numbers)
                    .mapToObj(path -> new Recorder(stages, iteration, path))
                    .toList();
            double[] costs = walker.walk(
                    worker.solver(), recorders.stream().map(Recorder::route).toList());
            return IntStream.range(0, costs.length)
                    .mapToObj(place -> new Trajectory(costs[place], recorders.get(place).visits))
                    .toList();
        };
        return crew.mapInBundles(paths, StageSolver.BEST_BUNDLE, walk, TRAJECTORY);
    }

    private final class Recorder implements PathWalker.Guide {
        private final List<StageProblem> stages;
        private final int iteration;
        private final int path;
        private final List<PathSampler.Draw> draws;
        private final List<Visit> visits = new ArrayList<>();

        Recorder(List<StageProblem> stages, int iteration, int path) {
            this.stages = stages;
            this.iteration = iteration;
            this.path = path;
            long stream = problems.policy().randomStream();
            draws = walker.draws(new PathSampler.Key(PathSampler.Purpose.TRAINING, stream, iteration, path, paths));
        }

        PathWalker.Route route() {
            return new PathWalker.Route("iteration " + iteration + ", forward path " + path, draws, this);
        }

        @Override
        public StageProblem problem(int stage, double[] incoming) {
            return stages.get(stage);
        }

        @Override
        public @Nullable Basis start(int stage) {
            // From one basis, paths that draw the same first opening reach the very same state, which needs one cut.
            return problems.policy().stage(stage).bases().get(visits.isEmpty() ? 0 : path);
        }

        @Override
        public void arrive(int visit, StageSolution solution, double discount) {
            visits.add(new Visit(draws.get(visit).opening(), solution.outgoingState(), solution.basis()));
        }
    }
}
