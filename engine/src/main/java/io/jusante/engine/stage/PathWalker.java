package io.jusante.engine.stage;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the policy along one path, from the study's initial state. */
public final class PathWalker {

    /** Says how each stage of the path is solved, and is shown the result. */
    public interface Guide {
        StageProblem problem(int stage, double[] incoming);

        @Nullable
        Basis start(int stage);

        /** The discount is the present value, at the start of the study, of $1 spent in this visit. */
        void arrive(int visit, StageSolution solution, double discount);
    }

    private final Study study;
    private final PathSampler sampler;
    private final int[] visits;
    private final double[] initialState;

    public PathWalker(Study study, PathSampler sampler) {
        this.study = study;
        this.sampler = sampler;
        visits = study.horizon().visits();
        initialState = new StateLayout(study).initialState();
    }

    /** A path's draws and its discounted cost, which includes the future cost of its last visit. */
    public record Walk(List<PathSampler.Draw> draws, double cost) {}

    /** Walks the path that the key names. The name, such as "scenario 12", is for reporting a solve that fails. */
    public Walk walk(StageSolver solver, PathSampler.Key key, String name, Guide guide) {
        List<PathSampler.Draw> draws = sampler.sample(study, key, visits);
        double[] state = initialState;
        double discount = 1;
        double cost = 0;
        for (int visit = 0; visit < visits.length; visit++) {
            int stage = visits[visit];
            PathSampler.Draw draw = draws.get(visit);
            StageSolution solution = solver.begin(
                            guide.problem(stage, state),
                            state,
                            List.of(draw.noise()),
                            guide.start(stage),
                            _ -> draw.opening() < 0 ? name : name + ", opening " + draw.opening())
                    .solveNext();
            guide.arrive(visit, solution, discount);
            // What follows the last visit is known only through its cuts: the rest of a cycle, or a boundary.
            cost += discount * (visit == visits.length - 1 ? solution.totalCost() : solution.immediateCost());
            discount *= study.stage(stage).discount();
            state = solution.outgoingState();
        }
        return new Walk(draws, cost);
    }
}
