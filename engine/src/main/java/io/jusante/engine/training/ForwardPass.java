package io.jusante.engine.training;

import io.jusante.engine.parallel.Bundle;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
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

    /** @param steered whether it strayed from what the policy may do, so that its cost is not the policy's */
    record Trajectory(double cost, boolean steered, List<Visit> visits) {}

    private final StageProblems problems;
    private final PathWalker walker;
    private final WorkerPool workers;
    private final StorageBlend blend;
    private final ShortcutSchedule schedule;
    private final int paths;
    private final int lastIterationToWalkEarly;
    private @Nullable EarlyPath early;

    private record EarlyPath(int iteration, List<Trajectory> alone) {}

    ForwardPass(
            StageProblems problems,
            PathWalker walker,
            WorkerPool workers,
            TrainingSettings settings,
            ShortcutSchedule schedule) {
        this.problems = problems;
        this.walker = walker;
        this.workers = workers;
        this.schedule = schedule;
        paths = settings.forwardPasses();
        blend = new StorageBlend(problems.study(), problems.policy(), paths);
        // Candidates that are chosen by age would be those of the iteration before.
        boolean walksEarly = paths == 1
                && workers.ranks() == 1
                && workers.threads() > 1
                && settings.cutSelection().lazy().candidateRecency() == null;
        lastIterationToWalkEarly = walksEarly ? settings.stopping().lastIteration() : 0;
    }

    List<Trajectory> run(int iteration, Shortcuts shortcuts) {
        if (early != null && early.iteration == iteration) {
            return early.alone;
        }
        List<StageProblem> stages = problems.allForTraining();
        Bundle<Trajectory> bundle = (numbers, worker) -> walk(
                worker,
                Arrays.stream(numbers)
                        .mapToObj(
                                path -> new Recorder(stages, iteration, path, blend.weight(shortcuts, iteration, path)))
                        .toList());
        return workers.mapInBundles(paths, () -> StageSolver.BEST_BUNDLE, bundle, codec());
    }

    /** Readies the next iteration's pass, once the policy has all of this one but its lower bound. */
    void prepare(int iteration, List<Trajectory> previous) {
        if (!schedule.isOver(iteration)) {
            blend.remember(previous);
        } else if (iteration <= lastIterationToWalkEarly) {
            walkEarly(iteration);
        }
    }

    /** A lone path would leave all threads but one idle, so it is walked while they find the lower bound. */
    private void walkEarly(int iteration) {
        Recorder recorder = new Recorder(problems.allForTraining(), iteration, 0, 0);
        workers.duringNextMap(worker -> {
            try {
                early = new EarlyPath(iteration, walk(worker, List.of(recorder)));
            } catch (RuntimeException _) {
                // The iteration meets it again, if training gets that far.
            }
        });
    }

    private Codec<Trajectory> codec() {
        VisitsCodec visits = new VisitsCodec(problems.study().system().hydros().size());
        return Codec.of(
                (wire, path) -> visits.write(wire.putDouble(path.cost).putInt(path.steered ? 1 : 0), path.visits),
                wire -> new Trajectory(wire.getDouble(), wire.getInt() == 1, visits.read(wire)));
    }

    private List<Trajectory> walk(Worker worker, List<Recorder> recorders) {
        double[] costs = walker.walk(
                worker.solver(), recorders.stream().map(Recorder::samplePath).toList());
        return IntStream.range(0, costs.length)
                .mapToObj(place ->
                        new Trajectory(costs[place], recorders.get(place).steered, recorders.get(place).visits))
                .toList();
    }

    private final class Recorder implements PathWalker.Visitor {
        private final List<StageProblem> stages;
        private final String name;
        private final int path;
        private final List<PathSampler.Draw> draws;
        private final List<Visit> visits = new ArrayList<>();
        private final int depth;
        private final double blendWeight;
        private boolean steered;

        Recorder(List<StageProblem> stages, int iteration, int path, double blendWeight) {
            this.blendWeight = blendWeight;
            steered = blendWeight > 0;
            this.stages = stages;
            this.path = path;
            name = "iteration " + iteration + ", forward path " + path;
            depth = CutDepth.of(problems.study().horizon(), iteration, path);
            long stream = problems.policy().randomStream();
            draws = walker.draws(new PathSampler.Key(PathSampler.Purpose.TRAINING, stream, iteration, path, paths));
        }

        PathWalker.SamplePath samplePath() {
            return new PathWalker.SamplePath(name, draws, this);
        }

        @Override
        public StageProblem problem(int stage, double[] incoming) {
            return stages.get(stage);
        }

        @Override
        public @Nullable Basis start(int stage) {
            // From one basis, paths that draw the same first opening reach the very same state, which needs one cut.
            return problems.policy().stage(stage).bases().get(stage == 0 ? 0 : path);
        }

        @Override
        public void onSolved(int visit, StageSolution solution, double discount) {
            steered |= !solution.misses().isEmpty();
            if (visit < depth) {
                visits.add(new Visit(draws.get(visit).opening(), nextState(solution), solution.basis()));
            }
        }

        @Override
        public double[] nextState(StageSolution solution) {
            double[] solved = solution.outgoingState();
            return blendWeight > 0 ? blend.apply(solution.lp().stage(), solved, blendWeight) : solved;
        }
    }
}
