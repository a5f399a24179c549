package io.jusante.engine.stage;

import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The problems of all stages under a policy as it stands. Any thread may use it while the policy does not change. */
public final class StageProblems {
    private static final int ANY_ITERATION = Integer.MIN_VALUE;

    private final Study study;
    private final Policy policy;
    private final CutSelectionSettings.Lazy lazy;
    private final Formulation formulation;
    private final InflowProcess process;
    private final List<StageLp> lps;
    private final double[] floors;

    public StageProblems(Study study, Policy policy, CutSelectionSettings.Lazy lazy) {
        this.study = study;
        this.policy = policy;
        this.lazy = lazy;
        formulation = Formulation.lean(study);
        process = new InflowProcess(study);
        lps = IntStream.range(0, study.stageCount())
                .mapToObj(formulation::stage)
                .toList();
        floors = FutureFloors.of(study.horizon(), lps);
    }

    public Study study() {
        return study;
    }

    public Policy policy() {
        return policy;
    }

    /** The problem that training solves in the iteration under way. */
    public StageProblem forTraining(int stage) {
        int iteration = policy.completedIterations() + 1;
        Integer recency = lazy.candidateRecency();
        // The first stage gives the lower bound, and the cuts of the last are given, so both keep all theirs.
        boolean limited = iteration >= lazy.startIteration()
                && stage > 0
                && !study.horizon().isFinal(stage);
        int oldest = limited && recency != null ? iteration - recency : ANY_ITERATION;
        return withCuts(lps.get(stage), oldest);
    }

    /**
     * The problem that a simulation solves, in which linearized heads follow the incoming state.
     *
     * @param hull bounds the future cost from above in place of the cuts
     */
    public StageProblem forSimulation(int stage, double[] incoming, @Nullable VertexHull hull) {
        boolean followsHead = followsHead(stage);
        if (hull != null) {
            return withoutCuts(formulation.stage(stage, followsHead ? incoming : null, hull));
        }
        return withCuts(followsHead ? formulation.stage(stage, incoming, null) : lps.get(stage), ANY_ITERATION);
    }

    /** Whether the LP that a simulation solves at this stage changes with the incoming storage. */
    public boolean followsHead(int stage) {
        return study.system().hydros().stream()
                .anyMatch(hydro -> hydro.stages().get(stage).production() instanceof Production.LinearizedHead);
    }

    /** The problem whose future cost is bounded from above. */
    public StageProblem forUpperBound(int stage, VertexHull hull) {
        return withoutCuts(formulation.stage(stage, null, hull));
    }

    private StageProblem withoutCuts(StageLp lp) {
        return new StageProblem(lp, process, null, Range.ANY, lazy, ANY_ITERATION);
    }

    private StageProblem withCuts(StageLp lp, int oldestIteration) {
        CutPool cuts = policy.stage(lp.stage()).cuts();
        return new StageProblem(lp, process, cuts, futureDollars(lp.stage()), lazy, oldestIteration);
    }

    private Range futureDollars(int stage) {
        int last = study.stageCount() - 1;
        if (study.horizon().isFinal(last) && policy.stage(last).cuts().size() > 0) {
            // Boundary cuts can be as negative as they like, and so can all that comes before them.
            return Range.ANY;
        }
        return study.horizon().isFinal(stage) ? Range.ZERO : Range.atLeast(floors[stage]);
    }
}
