package io.jusante.engine.training;

import io.jusante.engine.model.Node;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Task;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether training is over. It reads only the policy, so a resumed run decides as the unbroken one did.
 */
final class StoppingRules {
    private final Stopping stopping;
    private final StageProblems problems;
    private final PathWalker walker;
    private final ForwardPass forward;
    private final WorkerPool workers;
    private final List<IterationRecord> history;
    private List<Double> stageCosts;

    StoppingRules(
            Stopping stopping, StageProblems problems, PathWalker walker, ForwardPass forward, WorkerPool workers) {
        this.stopping = stopping;
        this.problems = problems;
        this.walker = walker;
        this.forward = forward;
        this.workers = workers;
        history = problems.policy().history();
        stageCosts = problems.policy().simulatedStageCosts();
    }

    /** The costs of the last simulation. They enter the policy with the next iteration, so that no check sees its own. */
    List<Double> stageCosts() {
        return stageCosts;
    }

    Optional<Termination> check() {
        List<Stopping.Rule> rules = stopping.rules().stream()
                .filter(rule -> !(stopping.requireAll() && rule instanceof Stopping.IterationLimit))
                .toList();
        List<Termination> met = history.isEmpty()
                ? List.of()
                : rules.stream().filter(this::holds).map(StoppingRules::reason).toList();
        if (!met.isEmpty() && (!stopping.requireAll() || met.size() == rules.size())) {
            return met.stream().max(Comparator.naturalOrder());
        }
        return history.size() >= stopping.iterationCap() ? Optional.of(Termination.ITERATION_LIMIT) : Optional.empty();
    }

    private boolean holds(Stopping.Rule rule) {
        return switch (rule) {
            case Stopping.IterationLimit(int limit) -> history.size() >= limit;
            case Stopping.TimeLimit(double seconds) -> history.getLast().elapsedMillis() >= 1000 * seconds;
            case Stopping.BoundStalling(int iterations, double tolerance, int minIterations) ->
                history.size() >= minIterations && boundSettled(Math.max(1, iterations - 1), tolerance);
            case Stopping.SettledSimulation simulation ->
                history.size() % simulation.period() == 0
                        && boundSettled(simulation.boundWindow(), simulation.boundTolerance())
                        && costsSettled(simulation);
            case Stopping.Gap gap -> closes(gap, history.getLast());
        };
    }

    private static Termination reason(Stopping.Rule rule) {
        return switch (rule) {
            case Stopping.IterationLimit _ -> Termination.ITERATION_LIMIT;
            case Stopping.TimeLimit _ -> Termination.TIME_LIMIT;
            case Stopping.BoundStalling _ -> Termination.BOUND_STALLING;
            case Stopping.SettledSimulation _ -> Termination.SIMULATION_BASED;
            case Stopping.Gap _ -> Termination.GAP;
        };
    }

    private boolean closes(Stopping.Gap gap, IterationRecord last) {
        return last.exact()
                && last.hasPathCost()
                && gap.isMet(last.lowerBound(), last.upperBoundMean())
                && staysClosed(gap, last);
    }

    /**
     * The cuts made after the forward pass may value its decisions no better than others that nothing has tested, and
     * that cost far more. So the policy is walked once more, as it would be delivered.
     */
    private boolean staysClosed(Stopping.Gap gap, IterationRecord last) {
        PathCosts costs = forward.run(last.iteration() + 1, Shortcuts.NONE).costs();
        return costs.count() > 0 && gap.isMet(last.lowerBound(), costs.mean());
    }

    private boolean boundSettled(int iterationsBack, double tolerance) {
        if (history.size() <= iterationsBack || problems.policy().learntLimitsInLast(iterationsBack)) {
            return false;
        }
        double now = history.getLast().lowerBound();
        double before = history.get(history.size() - 1 - iterationsBack).lowerBound();
        return Math.abs(now - before) < tolerance * Math.max(1, Math.abs(now))
                && Stall.of(problems.study(), history, iterationsBack + 1)
                        .filter(stall -> stall.isCredible(tolerance))
                        .isPresent();
    }

    private boolean costsSettled(Stopping.SettledSimulation rule) {
        List<Double> before = problems.policy().simulatedStageCosts();
        stageCosts = meanStageCosts(rule.replications());
        if (before.size() != stageCosts.size()) {
            return false;
        }
        double squares = 0;
        for (int visit = 0; visit < before.size(); visit++) {
            double change = (stageCosts.get(visit) - before.get(visit)) / Math.max(1, Math.abs(before.get(visit)));
            squares += change * change;
        }
        return Math.sqrt(squares) < rule.distanceTolerance();
    }

    private List<Double> meanStageCosts(int paths) {
        Function<Node, StageProblem> problemOf = problems.allForTraining();
        Task<double[]> walk = (path, worker) -> stageCosts(problemOf, path, paths, worker);
        List<double[]> costs = workers.map(paths, walk, Codec.DOUBLES);
        double[] means = new double[costs.getFirst().length];
        for (double[] path : costs) {
            Arrays.setAll(means, visit -> means[visit] + path[visit] / paths);
        }
        return Arrays.stream(means).boxed().toList();
    }

    private double[] stageCosts(Function<Node, StageProblem> problemOf, int path, int paths, Worker worker) {
        Policy policy = problems.policy();
        // Every check walks the same paths, so that costs differ only where the policy does.
        List<PathSampler.Draw> draws = walker.draws(
                new PathSampler.Key(PathSampler.Purpose.STOPPING_RULE, policy.randomStream(), 0, path, paths));
        double[] costs = new double[problems.study().horizon().visits().length];
        PathWalker.Visitor visitor = new PathWalker.Visitor() {
            @Override
            public StageProblem problem(Node node, double[] incoming) {
                return problemOf.apply(node);
            }

            @Override
            public @Nullable Basis start(Node node) {
                return problems.learnt(node).basisFor(0);
            }

            @Override
            public double[] onSolved(int visit, StageSolution solution, double discount) {
                if (visit < costs.length) {
                    costs[visit] = solution.immediateCost();
                }
                return solution.outgoingState();
            }
        };
        String name = "path " + path + " of the stopping rule's simulation";
        walker.walk(worker.solver(), List.of(new PathWalker.SamplePath(name, draws, visitor)));
        return costs;
    }
}
