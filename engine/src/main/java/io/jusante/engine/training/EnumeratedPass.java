package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Bundle;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageRequest;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stage.StageSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Solves each node of a tree once, from the state that its parent left. That gives the policy's cost exactly. */
final class EnumeratedPass implements ForwardPass {
    /** @param cost with the boundary's on a leaf; infinite if a hard limit was missed */
    private record Solved(Visit visit, double cost) {}

    private final StageProblems problems;
    private final WorkerPool workers;
    private final Study study;
    private final Graph graph;
    private final List<List<Node>> paths;
    private final Map<Integer, Integer> firstPathById = new HashMap<>();
    private final Codec<Solved> codec;

    EnumeratedPass(StageProblems problems, WorkerPool workers) {
        this.problems = problems;
        this.workers = workers;
        study = problems.study();
        graph = problems.graph();
        paths = IntStream.range(0, (int) graph.pathCount())
                .mapToObj(graph::path)
                .toList();
        for (int path = 0; path < paths.size(); path++) {
            for (Node node : paths.get(path)) {
                firstPathById.putIfAbsent(node.id(), path);
            }
        }
        VisitsCodec visits = new VisitsCodec(graph, study.system().hydros().size());
        codec = Codec.of((wire, solved) -> visits.write(wire.putDouble(solved.cost), List.of(solved.visit)), wire -> {
            double cost = wire.getDouble();
            return new Solved(visits.read(wire).getFirst(), cost);
        });
    }

    @Override
    public Walk run(int iteration, Shortcuts shortcuts) {
        Function<Node, StageProblem> problemOf = problems.allForTraining();
        Map<Integer, Solved> solved = new HashMap<>();
        Function<Node, Solved> resultOf = node -> Objects.requireNonNull(solved.get(node.id()));
        for (int stage = 0; stage < study.stageCount(); stage++) {
            List<Node> nodes = graph.at(stage);
            Bundle<Solved> bundle = (places, worker) -> {
                List<Node> mine = Arrays.stream(places).mapToObj(nodes::get).toList();
                List<StageRequest> requests = mine.stream()
                        .map(node -> request(problemOf.apply(node), node, incoming(node, resultOf), iteration))
                        .toList();
                return worker.solver().map(requests, (series, place) -> record(mine.get(place), series.solveNext()));
            };
            workers.mapInBundles(nodes.size(), () -> StageSolver.BEST_BUNDLE, bundle, codec)
                    .forEach(result -> solved.put(result.visit.node().id(), result));
        }
        List<List<Visit>> visits = new ArrayList<>();
        for (List<Node> path : paths) {
            visits.add(path.stream().map(resultOf).map(Solved::visit).toList());
        }
        return new Walk(visits, PathCosts.exact(costFromRoot(resultOf), paths.size()), solved.size());
    }

    private double[] incoming(Node node, Function<Node, Solved> resultOf) {
        if (node.stage() == 0) {
            return new StateLayout(study).initialState();
        }
        Node parent = paths.get(firstPath(node)).get(node.stage() - 1);
        return resultOf.apply(parent).visit.outgoing();
    }

    private StageRequest request(StageProblem problem, Node node, double[] incoming, int iteration) {
        Noise noise = study.openings(node.stage()).get(opening(node));
        return new StageRequest(
                problem,
                incoming,
                List.of(noise),
                problems.learnt(node).basisFor(firstPath(node)),
                StageRequest.EXACT,
                _ -> "iteration " + iteration + ", forward pass, " + graph.describe(node, opening(node)));
    }

    private Solved record(Node node, StageSolution solution) {
        Visit visit = new Visit(node, firstPath(node), opening(node), solution.outgoingState(), solution.basis());
        double cost = node.isLeaf() ? solution.totalCost() : solution.immediateCost();
        return new Solved(visit, solution.misses().isEmpty() ? cost : Double.POSITIVE_INFINITY);
    }

    /** The risk measures nest, as in the cuts. One applied to the paths' totals could fall below the lower bound. */
    private double costFromRoot(Function<Node, Solved> resultOf) {
        Map<Integer, Double> costById = new HashMap<>();
        for (Node node : graph.nodes().reversed()) {
            Fork fork = graph.after(node);
            double[] later = fork.branches().stream()
                    .mapToDouble(branch ->
                            Objects.requireNonNull(costById.get(branch.node().id())))
                    .toArray();
            double future = study.stage(node.stage()).discount() * fork.value(later);
            costById.put(node.id(), resultOf.apply(node).cost + future);
        }
        return Objects.requireNonNull(costById.get(graph.root().id()));
    }

    private int firstPath(Node node) {
        return Objects.requireNonNull(firstPathById.get(node.id()));
    }

    private static int opening(Node node) {
        return Objects.requireNonNullElse(node.scenario(), 0);
    }
}
