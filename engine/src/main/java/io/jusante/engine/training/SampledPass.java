package io.jusante.engine.training;

import io.jusante.engine.model.Node;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A forward pass along sampled paths. */
final class SampledPass implements ForwardPass {
    /** @param steered whether it strayed from what the policy may do, so that its cost is not the policy's */
    private record Trajectory(double cost, boolean steered, List<Visit> visits) {}

    private final StageProblems problems;
    private final PathWalker walker;
    private final WorkerPool workers;
    private final StorageBlend blend;
    private final ShortcutSchedule schedule;
    private final int paths;
    private final int lastIterationToWalkEarly;
    private @Nullable EarlyPath early;

    private record EarlyPath(int iteration, List<Trajectory> alone) {}

    SampledPass(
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
        blend = new StorageBlend(problems, paths);
        // Candidates that are chosen by age would be those of the iteration before.
        boolean walksEarly = paths == 1
                && workers.ranks() == 1
                && workers.threads() > 1
                && settings.cutSelection().lazy().candidateRecency() == null;
        lastIterationToWalkEarly = walksEarly ? settings.stopping().lastIteration() : 0;
    }

    @Override
    public Walk run(int iteration, Shortcuts shortcuts) {
        List<Trajectory> walked = sample(iteration, shortcuts);
        double[] pureCosts = walked.stream()
                .filter(path -> !path.steered)
                .mapToDouble(Trajectory::cost)
                .toArray();
        long solves = (long) paths * problems.study().horizon().wholePath().length;
        return new Walk(walked.stream().map(Trajectory::visits).toList(), PathCosts.of(pureCosts), solves);
    }

    private List<Trajectory> sample(int iteration, Shortcuts shortcuts) {
        if (early != null && early.iteration == iteration) {
            return early.alone;
        }
        Function<Node, StageProblem> problemOf = problems.allForTraining();
        Bundle<Trajectory> bundle = (numbers, worker) -> walk(
                worker,
                Arrays.stream(numbers)
                        .mapToObj(path ->
                                new Recorder(problemOf, iteration, path, blend.weight(shortcuts, iteration, path)))
                        .toList());
        return workers.mapInBundles(paths, () -> StageSolver.BEST_BUNDLE, bundle, codec());
    }

    @Override
    public void prepare(int iteration, Walk previous) {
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
        VisitsCodec visits = new VisitsCodec(
                problems.graph(), problems.study().system().hydros().size());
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
        private final Function<Node, StageProblem> problemOf;
        private final String name;
        private final int path;
        private final List<PathSampler.Draw> draws;
        private final List<Visit> visits = new ArrayList<>();
        private final int depth;
        private final double blendWeight;
        private boolean steered;

        Recorder(Function<Node, StageProblem> problemOf, int iteration, int path, double blendWeight) {
            this.blendWeight = blendWeight;
            steered = blendWeight > 0;
            this.problemOf = problemOf;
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
        public StageProblem problem(Node node, double[] incoming) {
            return problemOf.apply(node);
        }

        @Override
        public @Nullable Basis start(Node node) {
            // From one basis, paths that draw the same first opening reach the very same state, which needs one cut.
            return problems.learnt(node).basisFor(node.stage() == 0 ? 0 : path);
        }

        @Override
        public double[] onSolved(int visit, StageSolution solution, double discount) {
            steered |= !solution.misses().isEmpty();
            PathSampler.Draw draw = draws.get(visit);
            double[] solved = solution.outgoingState();
            double[] outgoing = blendWeight > 0 ? blend.apply(draw.node(), solved, blendWeight) : solved;
            if (visit < depth) {
                visits.add(new Visit(draw.node(), path, draw.opening(), outgoing, solution.basis()));
            }
            return outgoing;
        }
    }
}
