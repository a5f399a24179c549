package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The distinct states that left each node at one step of a forward pass, with the bases to solve its children from. */
final class Trials {
    private record Place(int pool, StateKey state) {}

    private final StageProblems problems;
    private final Graph graph;
    private final Walk walk;
    private final int step;
    private final Map<Integer, Visit> nextVisitById = new HashMap<>();
    private final Map<Integer, List<Trial>> byPool = new TreeMap<>();

    Trials(StageProblems problems, Walk walk, int step) {
        this.problems = problems;
        this.walk = walk;
        this.step = step;
        graph = problems.graph();
        walk.at(step + 1)
                .forEach(visit -> nextVisitById.putIfAbsent(visit.node().id(), visit));
        List<Visit> visits = walk.at(step);
        Set<Place> seen = new HashSet<>();
        for (Visit visit : visits) {
            if (seen.add(new Place(graph.pool(visit.node()), new StateKey(visit.outgoing())))) {
                add(visit.node(), visit);
            }
        }
        // Until such a node has a cut, nothing bounds its future cost, and its parent's cuts would not be valid.
        for (Node node : graph.at(visits.getFirst().node().stage())) {
            if (!byPool.containsKey(graph.pool(node)) && problems.needsFirstCut(node)) {
                add(node, visits.getFirst());
            }
        }
    }

    /** In the order of the pools, and within each in that of the paths. */
    Map<Integer, List<Trial>> byPool() {
        return byPool;
    }

    private void add(Node node, Visit visit) {
        Fork fork = graph.after(node);
        Visit next = walk.successor(
                visit.path(), step, fork.branches().getFirst().node().stage());
        List<Trial.Start> starts = fork.branches().stream()
                .map(branch -> start(branch.node(), next))
                .toList();
        byPool.computeIfAbsent(graph.pool(node), _ -> new ArrayList<>())
                .add(new Trial(visit.path(), fork, visit.outgoing(), starts));
    }

    /** A basis names the cuts that were tight, so one that the child itself left serves best. */
    private Trial.Start start(Node child, Visit next) {
        if (next.node().id() == child.id()) {
            return next.asStart();
        }
        Visit ofOtherPath = nextVisitById.get(child.id());
        if (ofOtherPath != null) {
            return ofOtherPath.asStart();
        }
        Basis earlier = problems.learnt(child).basisFor(next.path());
        return earlier == null ? next.asStart() : new Trial.Start(earlier, -1);
    }
}
