package io.jusante.engine.stage;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the policy along paths, from the study's initial state. */
public final class PathWalker {

    /** Says how each stage of one path is solved, and is shown the result. */
    public interface Visitor {
        StageProblem problem(Node node, double[] incoming);

        @Nullable
        Basis start(Node node);

        /**
         * Gives the state from which the path goes on.
         *
         * @param discount the present value, at the start of the study, of $1 spent in this visit
         */
        double[] onSolved(int visit, StageSolution solution, double discount);
    }

    /** A path to walk. Its name, such as "scenario 12", is for reporting a solve that fails. */
    public record SamplePath(String name, List<PathSampler.Draw> draws, Visitor visitor) {}

    private final Study study;
    private final Graph graph;
    private final PathSampler sampler;
    private final int[] visits;
    private final double[] initialState;

    public PathWalker(Study study, PathSampler sampler) {
        this.study = study;
        this.sampler = sampler;
        graph = new Graph(study);
        visits = study.horizon().wholePath();
        initialState = new StateLayout(study).initialState();
    }

    /** What the path that the key names meets at each visit. */
    public List<PathSampler.Draw> draws(PathSampler.Key key) {
        return sampler.sample(study, key, sampler.route(graph, key, visits.length));
    }

    /**
     * Walks the paths side by side, so that each node's cuts are fetched once. Gives their discounted costs, which include
     * the future cost of the last visit.
     */
    public double[] walk(StageSolver solver, List<SamplePath> paths) {
        List<double[]> states = Collections.nCopies(paths.size(), initialState);
        double[] costs = new double[paths.size()];
        double discount = 1;
        for (int visit = 0; visit < visits.length; visit++) {
            states = step(solver, paths, visit, states, discount, costs);
            discount *= study.stage(visits[visit]).discount();
        }
        return costs;
    }

    /** Adds one visit to the paths' costs, and gives the states from which they go on. */
    private List<double[]> step(
            StageSolver solver,
            List<SamplePath> paths,
            int visit,
            List<double[]> states,
            double discount,
            double[] costs) {
        List<StageRequest> requests = new ArrayList<>(paths.size());
        for (int path = 0; path < paths.size(); path++) {
            requests.add(request(paths.get(path), visit, states.get(path)));
        }
        // What follows the last visit is known only through its cuts: the rest of a cycle, or a boundary.
        boolean last = visit == visits.length - 1;
        return solver.map(requests, (series, path) -> {
            StageSolution solution = series.solveNext();
            costs[path] += discount * (last ? solution.totalCost() : solution.immediateCost());
            return paths.get(path).visitor.onSolved(visit, solution, discount);
        });
    }

    private StageRequest request(SamplePath path, int visit, double[] state) {
        PathSampler.Draw draw = path.draws.get(visit);
        return new StageRequest(
                path.visitor.problem(draw.node(), state),
                state,
                List.of(draw.noise()),
                path.visitor.start(draw.node()),
                StageRequest.EXACT,
                _ -> occasion(path, draw));
    }

    private String occasion(SamplePath path, PathSampler.Draw draw) {
        String outcome = graph.describe(draw.node(), draw.opening());
        return outcome.isEmpty() ? path.name : path.name + ", " + outcome;
    }
}
