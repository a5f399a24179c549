package io.jusante.engine.simulation;

import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.stage.Lipschitz;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import java.util.ArrayList;
import java.util.List;

/** The problem that a simulation solves at each stage: under the policy's cuts, or under its vertices. Immutable. */
@FunctionalInterface
public interface SimulatedProblems {
    StageProblem at(int stage, double[] incoming);

    static SimulatedProblems outer(StageProblems problems) {
        return (stage, incoming) -> problems.forSimulation(stage, incoming, null);
    }

    /** Every stage that another follows must have vertices. The last one of a finite horizon keeps its cuts. */
    static SimulatedProblems inner(StageProblems problems, InnerBoundSettings settings) {
        Study study = problems.study();
        double[][] lipschitz = Lipschitz.of(study, problems.policy(), settings);
        List<SimulatedProblems> byStage = new ArrayList<>();
        for (int position = 0; position < study.stageCount(); position++) {
            VertexHull hull = new VertexHull(problems.policy().stage(position).vertices(), lipschitz[position]);
            if (study.horizon().next(position) == Horizon.END) {
                byStage.add(outer(problems));
            } else if (problems.followsHead(position)) {
                byStage.add((stage, incoming) -> problems.forSimulation(stage, incoming, hull));
            } else {
                StageProblem fixed = problems.forUpperBound(position, hull);
                byStage.add((_, _) -> fixed);
            }
        }
        return (stage, incoming) -> byStage.get(stage).at(stage, incoming);
    }
}
