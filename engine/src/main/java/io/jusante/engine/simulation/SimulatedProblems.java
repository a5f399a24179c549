package io.jusante.engine.simulation;

import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.stage.Lipschitz;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The problem that a simulation solves at each stage: under the policy's cuts, or under its vertices. Immutable. */
public final class SimulatedProblems {
    private final List<Function<double[], StageProblem>> byStage = new ArrayList<>();

    private SimulatedProblems(StageProblems problems, IntFunction<@Nullable VertexHull> hulls) {
        for (int stage = 0; stage < problems.study().stageCount(); stage++) {
            VertexHull hull = hulls.apply(stage);
            StageProblem fixed = hull == null ? problems.forSimulation(stage) : problems.forUpperBound(stage, hull);
            boolean follows = followsHead(problems.study(), stage);
            byStage.add(incoming -> follows ? problems.withHeadsAt(incoming, fixed, hull) : fixed);
        }
    }

    public static SimulatedProblems outer(StageProblems problems) {
        return new SimulatedProblems(problems, _ -> null);
    }

    /** Every stage that another follows must have vertices. The last one of a finite horizon keeps its cuts. */
    public static SimulatedProblems inner(StageProblems problems, InnerBoundSettings settings) {
        Study study = problems.study();
        Policy policy = problems.policy();
        double[][] lipschitz = Lipschitz.of(study, policy, settings);
        return new SimulatedProblems(
                problems,
                stage -> study.horizon().isFinal(stage)
                        ? null
                        : new VertexHull(policy.stage(stage).vertices(), lipschitz[stage], VertexHull.Leeway.ANYWHERE));
    }

    StageProblem at(int stage, double[] incoming) {
        return byStage.get(stage).apply(incoming);
    }

    /** Whether the stage's LP changes with the incoming storage. */
    private static boolean followsHead(Study study, int stage) {
        return study.system().hydros().stream()
                .anyMatch(hydro -> hydro.stages().get(stage).production() instanceof Production.LinearizedHead);
    }
}
