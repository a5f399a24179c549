package io.jusante.engine.simulation;

import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.stage.Lipschitz;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The problem that a simulation solves at each node: under the policy's cuts, or under its vertices. Immutable. */
public final class SimulatedProblems {
    private final Graph graph;
    private final List<Function<double[], StageProblem>> byPool = new ArrayList<>();

    private SimulatedProblems(
            StageProblems problems,
            Function<Node, StageProblem> underCuts,
            Function<Node, @Nullable VertexHull> hulls) {
        graph = problems.graph();
        for (int pool = 0; pool < graph.poolCount(); pool++) {
            Node node = graph.owner(pool);
            VertexHull hull = hulls.apply(node);
            StageProblem fixed = hull == null ? underCuts.apply(node) : problems.forUpperBound(node, hull);
            boolean follows = followsHead(problems.study(), node.stage());
            byPool.add(incoming -> follows ? problems.withHeadsAt(incoming, fixed, hull) : fixed);
        }
    }

    public static SimulatedProblems outer(StageProblems problems) {
        return new SimulatedProblems(problems, problems::forSimulation, _ -> null);
    }

    /** With the cuts that selection has deactivated, too. */
    public static SimulatedProblems underAllCuts(StageProblems problems) {
        return new SimulatedProblems(problems, problems::underAllCuts, _ -> null);
    }

    /** Every node with children must have vertices. The leaves keep their cuts. */
    public static SimulatedProblems inner(StageProblems problems, InnerBoundSettings settings) {
        double[][] lipschitz = Lipschitz.of(problems.study(), problems.policy(), settings);
        return new SimulatedProblems(
                problems,
                problems::forSimulation,
                node -> node.isLeaf()
                        ? null
                        : new VertexHull(
                                problems.learnt(node).vertices(), lipschitz[node.stage()], VertexHull.Leeway.ANYWHERE));
    }

    StageProblem at(Node node, double[] incoming) {
        return byPool.get(graph.pool(node)).apply(incoming);
    }

    /** Whether the stage's LP changes with the incoming storage. */
    private static boolean followsHead(Study study, int stage) {
        return study.system().hydros().stream()
                .anyMatch(hydro -> hydro.stages().get(stage).production() instanceof Production.LinearizedHead);
    }
}
