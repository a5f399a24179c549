package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageRequest;
import java.util.List;
import java.util.function.BiFunction;

/** The root's risk-adjusted optimum under the cuts. */
final class LowerBound {
    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final FeasibilityCuts feasibility;

    LowerBound(StageProblems problems, OpeningSweep sweep, FeasibilityCuts feasibility) {
        this.problems = problems;
        this.sweep = sweep;
        this.feasibility = feasibility;
    }

    /** In $. The walk only gives a starting basis. */
    double evaluate(int iteration, Walk walk) {
        Fork start = problems.graph().start();
        Visit first = walk.paths().getFirst().getFirst();
        Trial initial = new Trial(0, start, new StateLayout(problems.study()).initialState(), List.of(first.asStart()));
        BiFunction<Trial, List<Sensitivity>, double[]> costs = (_, outcomes) -> {
            feasibility.requireSolutions(initial, outcomes, iteration);
            return OpeningSweep.costs(outcomes);
        };
        StageProblem root = problems.forTraining(first.node());
        String occasion = "iteration " + iteration + ", lower bound";
        return start.value(sweep.run(_ -> root, List.of(initial), StageRequest.EXACT, occasion, costs, Codec.DOUBLES)
                .getFirst());
    }
}
