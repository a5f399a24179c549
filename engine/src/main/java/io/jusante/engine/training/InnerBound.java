package io.jusante.engine.training;

import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.solver.SolverException;
import io.jusante.engine.stage.CandidateCuts;
import io.jusante.engine.stage.Lipschitz;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An upper bound on the optimal cost that holds for certain, also under CVaR. Going backwards, each visited state is
 * valued against the convex hulls of the next nodes' valued states, which lies above the true future cost.
 */
final class InnerBound {

    /** Each vertex is a column of one LP and a solve of another, and a long cyclic path visits thousands of states. */
    private static final int MOST_NEW_VERTICES = 1024;

    private static final int MOST_TURNS = 10;
    private static final double CLOSE_ENOUGH = 1e-6;

    /** The bound in $, with the vertices of each pool that prove it; or else neither, and the reason. */
    record Result(
            @Nullable Double upperBound,
            List<List<Vertex>> vertices,
            @Nullable String failure) {

        static Result failed(String reason) {
            return new Result(null, List.of(), reason);
        }

        void keepIn(Policy policy) {
            for (int pool = 0; pool < vertices.size(); pool++) {
                policy.pool(pool).vertices().clear();
                policy.pool(pool).vertices().addAll(vertices.get(pool));
            }
        }
    }

    private static final class NoSafeState extends RuntimeException {
        static final String REASON =
                "the states visited so far do not prove that the hard limits can be kept under every opening";
        private static final long serialVersionUID = 1;
    }

    private final Study study;
    private final Graph graph;
    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final @Nullable InnerBoundSettings settings;
    private @Nullable Recourse recourse;

    InnerBound(StageProblems problems, OpeningSweep sweep, @Nullable InnerBoundSettings settings) {
        this.problems = problems;
        this.sweep = sweep;
        this.settings = settings;
        study = problems.study();
        graph = problems.graph();
    }

    /** Changes nothing in the policy. Training does not need the bound, so a failure is a result like any other. */
    Optional<Result> evaluateIfDue(int iteration, IntFunction<List<double[]>> recentStates) {
        if (settings == null
                || iteration < settings.initialIteration()
                || (iteration - settings.initialIteration()) % settings.intervalIterations() != 0) {
            return Optional.empty();
        }
        List<List<Vertex>> vertices = new ArrayList<>();
        for (int pool = 0; pool < graph.poolCount(); pool++) {
            vertices.add(extended(pool, iteration, statesOf(pool, recentStates)));
        }
        // The reasons are stored, so they do not say which rank met the failure.
        try {
            double[][] lipschitz = Lipschitz.of(study, problems.policy(), settings);
            return Optional.of(new Evaluation(vertices, lipschitz, "iteration " + iteration + ", upper bound").run());
        } catch (NoSafeState _) {
            return Optional.of(Result.failed(NoSafeState.REASON));
        } catch (SolveFailure failure) {
            int stage = study.stage(failure.location().stage()).id();
            return Optional.of(Result.failed("the solver found no optimum of its LP at stage " + stage));
        } catch (SolverException _) {
            return Optional.of(Result.failed("its Lipschitz constants are unknown, or too large for the solver"));
        }
    }

    /** It follows the ranges of the inflows over the whole horizon, which a run without this bound need not. */
    private Recourse recourse() {
        if (recourse == null) {
            recourse = new Recourse(problems, sweep);
        }
        return recourse;
    }

    /** A node that no path has visited borrows the states of one of its stage that has been. */
    private List<double[]> statesOf(int pool, IntFunction<List<double[]>> recentStates) {
        Node owner = graph.owner(pool);
        return Stream.concat(Stream.of(owner), graph.at(owner.stage()).stream())
                .map(node -> recentStates.apply(graph.pool(node)))
                .filter(states -> !states.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The pool's vertices and the states that are not yet among them, which have no value yet. */
    private List<Vertex> extended(int pool, int iteration, List<double[]> states) {
        NodePolicy known = problems.policy().pool(pool);
        Map<StateKey, Vertex> vertices = new LinkedHashMap<>();
        known.vertices().forEach(vertex -> vertices.put(new StateKey(vertex.state()), vertex));
        // The last state is of the earliest visit, which weighs most.
        int stride = Math.max(1, Math.ceilDiv(states.size(), MOST_NEW_VERTICES));
        for (int place = (states.size() - 1) % stride; place < states.size(); place += stride) {
            double[] state = states.get(place);
            vertices.putIfAbsent(new StateKey(state), new Vertex(iteration, vertices.size(), state, 0, 0));
        }
        return List.copyOf(vertices.values());
    }

    private final class Evaluation {
        private final List<List<Vertex>> vertices;
        private final double[][] lipschitz;
        private final String occasion;
        private final VertexHull.Leeway leeway;
        private final int last = graph.poolCount() - 1;

        Evaluation(List<List<Vertex>> vertices, double[][] lipschitz, String occasion) {
            this.vertices = vertices;
            this.lipschitz = lipschitz;
            this.occasion = occasion;
            leeway = recourse().leeway(vertices, occasion);
        }

        Result run() {
            Integer cycleStart = study.horizon().cycleStart();
            if (cycleStart != null) {
                closeCycle(cycleStart);
            }
            for (int stage = study.stageCount() - 2; stage >= 0; stage--) {
                Function<Node, StageProblem> children = problems.eachOnce(this::problem);
                graph.at(stage).forEach(node -> revalue(node, children));
            }
            Trial initial = Trial.withoutStarts(0, graph.start(), new StateLayout(study).initialState());
            double bound = sweep.values(problems.eachOnce(this::problem), List.of(initial), occasion)[0];
            if (Double.isFinite(bound)) {
                return new Result(bound, vertices, null);
            }
            return Result.failed(leeway == VertexHull.Leeway.ANYWHERE ? "its value overflows" : NoSafeState.REASON);
        }

        /**
         * A cycle has no end to start from. But one turn shrinks any error in the values by the cycle's discount D,
         * so if a turn from a guess raises no value by more than r, no number of further turns adds more than
         * r D / (1 - D). Further turns even the rises out, which narrows that margin.
         */
        private void closeCycle(int cycleStart) {
            if (leeway != VertexHull.Leeway.ANYWHERE) {
                dropUnsafeVertices(cycleStart);
            }
            double discount = study.horizon().cycleDiscount();
            double[] values = highestCuts(last);
            assign(last, values);
            double margin = 0;
            double doubt = Double.POSITIVE_INFINITY;
            for (int turn = 0; turn < MOST_TURNS; turn++) {
                double[] before = values;
                double[] after = turn(cycleStart);
                DoubleSummaryStatistics rises = IntStream.range(0, after.length)
                        .mapToDouble(vertex -> after[vertex] - before[vertex])
                        .summaryStatistics();
                values = after;
                margin = rises.getMax() * discount / (1 - discount);
                double earlierDoubt = doubt;
                doubt = (rises.getMax() - rises.getMin()) * discount / (1 - discount);
                if (doubt <= CLOSE_ENOUGH * Math.abs(after[0] + margin) || doubt > 0.9 * earlierDoubt) {
                    break;
                }
            }
            double added = margin;
            assign(last, Arrays.stream(values).map(value -> value + added).toArray());
        }

        /** Until those that remain can be reached from each other for ever. */
        private void dropUnsafeVertices(int cycleStart) {
            int before;
            do {
                before = vertices.get(last).size();
                assign(last, highestCuts(last));
                turn(cycleStart);
            } while (vertices.get(last).size() < before);
        }

        /** Once around the cycle, whose pools are its stages, backwards. Gives the new values of the last one's vertices. */
        private double[] turn(int cycleStart) {
            for (int stage = last - 1; stage >= cycleStart; stage--) {
                revalue(graph.owner(stage), problems.eachOnce(this::problem));
            }
            return revalue(graph.owner(last), problems.eachOnce(this::problem));
        }

        private double[] revalue(Node node, Function<Node, StageProblem> children) {
            Fork fork = graph.after(node);
            List<Trial> trials = vertices.get(graph.pool(node)).stream()
                    .map(vertex -> Trial.withoutStarts(vertex.forwardPass(), fork, vertex.state()))
                    .toList();
            double[] values = sweep.values(children, trials, occasion);
            assign(graph.pool(node), values);
            return values;
        }

        /** A vertex from which the hard limits may be out of reach has no finite value, and is dropped. A node that
         * cannot happen may lose them all without harm to the bound, and then keeps them for an enumerated simulation. */
        private void assign(int pool, double[] dollars) {
            double steepest =
                    Arrays.stream(lipschitz[graph.owner(pool).stage()]).max().orElse(0) / Cut.DOLLARS_PER_UNIT;
            List<Vertex> valued = new ArrayList<>();
            for (Vertex vertex : vertices.get(pool)) {
                double value = dollars[valued.size()] / Cut.DOLLARS_PER_UNIT;
                valued.add(new Vertex(vertex.iteration(), vertex.forwardPass(), vertex.state(), value, steepest));
            }
            valued.removeIf(vertex -> Double.isInfinite(vertex.upperBound()));
            if (!valued.isEmpty()) {
                vertices.set(pool, valued);
            } else if (graph.isPossible(graph.owner(pool))) {
                throw new NoSafeState();
            }
        }

        private StageProblem problem(Node node) {
            return node.isLeaf()
                    ? problems.forTraining(node)
                    : problems.forUpperBound(
                            node, new VertexHull(vertices.get(graph.pool(node)), lipschitz[node.stage()], leeway));
        }

        /** At each of the pool's vertices, in $; 0 without cuts. */
        private double[] highestCuts(int pool) {
            CutPool cuts = problems.policy().pool(pool).cuts();
            List<double[]> states =
                    vertices.get(pool).stream().map(Vertex::state).toList();
            double[] highest = new double[states.size()];
            Arrays.fill(highest, cuts.size() == 0 ? 0 : Double.NEGATIVE_INFINITY);
            CandidateCuts.all(cuts)
                    .evaluate(
                            states,
                            (state, _, value) ->
                                    highest[state] = Math.max(highest[state], value * Cut.DOLLARS_PER_UNIT));
            return highest;
        }
    }
}
