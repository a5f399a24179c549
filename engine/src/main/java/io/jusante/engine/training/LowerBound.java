package io.jusante.engine.training;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageRequest;
import java.util.List;
import java.util.function.BiFunction;

/** The first stage's risk-adjusted optimum under the cuts. */
final class LowerBound {
    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final FeasibilityCuts feasibility;

    LowerBound(StageProblems problems, OpeningSweep sweep, FeasibilityCuts feasibility) {
        this.problems = problems;
        this.sweep = sweep;
        this.feasibility = feasibility;
    }

    /** In $. The paths only give a starting basis. */
    double evaluate(int iteration, List<ForwardPass.Trajectory> paths) {
        Study study = problems.study();
        ForwardPass.Visit first = paths.getFirst().visits().getFirst();
        Trial initial = new Trial(0, new StateLayout(study).initialState(), first.basis(), first.opening());
        BiFunction<Trial, List<Sensitivity>, double[]> costs = (_, outcomes) -> {
            feasibility.requireSolutions(initial, outcomes, iteration);
            return OpeningSweep.costs(outcomes);
        };
        String occasion = "iteration " + iteration + ", lower bound";
        List<double[]> byTrial = sweep.run(
                problems.forTraining(0), List.of(initial), StageRequest.EXACT, occasion, costs, Codec.DOUBLES);
        return study.stage(0).risk().value(byTrial.getFirst());
    }
}
