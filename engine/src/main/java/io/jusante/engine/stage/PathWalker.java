package io.jusante.engine.stage;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the policy along paths, from the study's initial state. */
public final class PathWalker {

    /** Says how each stage of one path is solved, and is shown the result. */
    public interface Visitor {
        /** Paths that are walked together must get problems with the same candidate cuts. */
        StageProblem problem(int stage, double[] incoming);

        @Nullable
        Basis start(int stage);

        /** The discount is the present value, at the start of the study, of $1 spent in this visit. */
        void onSolved(int visit, StageSolution solution, double discount);

        /** The state from which the path goes on, after this solution. */
        default double[] nextState(StageSolution solution) {
            return solution.outgoingState();
        }
    }

    /** A path to walk. Its name, such as "scenario 12", is for reporting a solve that fails. */
    public record SamplePath(String name, List<PathSampler.Draw> draws, Visitor visitor) {}

    private final Study study;
    private final PathSampler sampler;
    private final int[] visits;
    private final double[] initialState;

    public PathWalker(Study study, PathSampler sampler) {
        this.study = study;
        this.sampler = sampler;
        visits = study.horizon().wholePath();
        initialState = new StateLayout(study).initialState();
    }

    /** What the path that the key names meets at each visit. */
    public List<PathSampler.Draw> draws(PathSampler.Key key) {
        return sampler.sample(study, key, visits);
    }

    /**
     * Walks the paths side by side, so that each stage's cuts are fetched once. Gives their discounted costs, which include
     * the future cost of the last visit.
     */
    public double[] walk(StageSolver solver, List<SamplePath> paths) {
        double[][] states = new double[paths.size()][];
        Arrays.fill(states, initialState);
        double[] costs = new double[paths.size()];
        double discount = 1;
        for (int visit = 0; visit < visits.length; visit++) {
            List<StageRequest> requests = new ArrayList<>(paths.size());
            for (int path = 0; path < paths.size(); path++) {
                requests.add(request(paths.get(path), visit, states[path]));
            }
            List<StageSeries> series = solver.begin(requests);
            for (int path = 0; path < paths.size(); path++) {
                StageSolution solution = series.get(path).solveNext();
                paths.get(path).visitor.onSolved(visit, solution, discount);
                // What follows the last visit is known only through its cuts: the rest of a cycle, or a boundary.
                boolean last = visit == visits.length - 1;
                costs[path] += discount * (last ? solution.totalCost() : solution.immediateCost());
                states[path] = paths.get(path).visitor.nextState(solution);
            }
            discount *= study.stage(visits[visit]).discount();
        }
        return costs;
    }

    private StageRequest request(SamplePath path, int visit, double[] state) {
        PathSampler.Draw draw = path.draws.get(visit);
        return new StageRequest(
                path.visitor.problem(visits[visit], state),
                state,
                List.of(draw.noise()),
                path.visitor.start(visits[visit]),
                StageRequest.EXACT,
                _ -> draw.opening() < 0 ? path.name : path.name + ", opening " + draw.opening());
    }
}
