package io.jusante.engine.training;

import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Samples paths under the policy as it stands, to find the states at which it needs cuts. */
final class ForwardPass {

    /** What one visit of a path left behind. */
    record Visit(int opening, double[] outgoing, Basis basis) {}

    record Trajectory(double cost, List<Visit> visits) {}

    private static final Codec<Visit> VISIT = Codec.of(
            (wire, visit) -> {
                wire.putInt(visit.opening).putDoubles(visit.outgoing);
                wire.putBytes(visit.basis.columns())
                        .putBytes(visit.basis.rows())
                        .putInts(visit.basis.cutSlots());
            },
            wire -> new Visit(
                    wire.getInt(), wire.getDoubles(), new Basis(wire.getBytes(), wire.getBytes(), wire.getInts())));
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
        return crew.map(paths, (path, worker) -> walk(iteration, path, worker), TRAJECTORY);
    }

    private Trajectory walk(int iteration, int path, Worker worker) {
        long stream = problems.policy().randomStream();
        PathSampler.Key key = new PathSampler.Key(PathSampler.Purpose.TRAINING, stream, iteration, path, paths);
        Recorder recorder = new Recorder(path);
        String name = "iteration " + iteration + ", forward path " + path;
        PathWalker.Walk walk = walker.walk(worker.solver(), key, name, recorder);
        List<Visit> visits = new ArrayList<>();
        for (int visit = 0; visit < walk.draws().size(); visit++) {
            visits.add(new Visit(
                    walk.draws().get(visit).opening(), recorder.states.get(visit), recorder.bases.get(visit)));
        }
        return new Trajectory(walk.cost(), visits);
    }

    private final class Recorder implements PathWalker.Guide {
        private final int path;
        private final List<double[]> states = new ArrayList<>();
        private final List<Basis> bases = new ArrayList<>();

        Recorder(int path) {
            this.path = path;
        }

        @Override
        public StageProblem problem(int stage, double[] incoming) {
            return problems.forTraining(stage);
        }

        @Override
        public @Nullable Basis start(int stage) {
            // From one basis, paths that draw the same first opening reach the very same state, which needs one cut.
            return problems.policy().stage(stage).bases().get(bases.isEmpty() ? 0 : path);
        }

        @Override
        public void arrive(int visit, StageSolution solution, double discount) {
            states.add(solution.outgoingState());
            bases.add(solution.basis());
        }
    }
}
