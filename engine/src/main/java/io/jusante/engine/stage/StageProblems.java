package io.jusante.engine.stage;

import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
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
    private final BuiltStage[] built;
    private final double[] floors;

    public StageProblems(Study study, Policy policy, CutSelectionSettings.Lazy lazy) {
        this.study = study;
        this.policy = policy;
        this.lazy = lazy;
        formulation = Formulation.lean(study);
        process = new InflowProcess(study);
        built = IntStream.range(0, study.stageCount())
                .mapToObj(stage -> build(stage, null, null))
                .toArray(BuiltStage[]::new);
        floors = FutureFloors.of(
                study.horizon(),
                IntStream.range(0, built.length).mapToDouble(this::lowestCost).toArray());
    }

    /** A finite horizon forgets its floors in one iteration, but a cycle only as fast as it discounts. */
    private double lowestCost(int stage) {
        double everythingSold = built[stage].lp().lowestCost();
        if (everythingSold >= 0 || study.horizon().cycleStart() == null) {
            return everythingSold;
        }
        // Without feasibility cuts, so that a resumed run has the floors of the unbroken one.
        return Math.max(everythingSold, AmpleWater.lowestCost(study, formulation.stage(stage, null, null)));
    }

    public Study study() {
        return study;
    }

    public Policy policy() {
        return policy;
    }

    /** The problem that training solves in the iteration under way. */
    public StageProblem forTraining(int stage) {
        return withoutIdleCuts(stage, ANY_ITERATION, new BitSet());
    }

    /** A relaxation of that, with only the cuts that have been binding since an iteration, and those in given slots. */
    public StageProblem withoutIdleCuts(int stage, int since, BitSet keptSlots) {
        int iteration = policy.completedIterations() + 1;
        Integer recency = lazy.candidateRecency();
        // The first stage gives the lower bound, and the cuts of the last are given, so both keep all theirs.
        boolean limited = iteration >= lazy.startIteration()
                && stage > 0
                && !study.horizon().isFinal(stage);
        int oldest = limited && recency != null ? iteration - recency : ANY_ITERATION;
        boolean given = study.horizon().isFinal(stage);
        CutPool pool = policy.stage(stage).cuts();
        return withCuts(
                stage,
                slot -> pool.iteration(slot) >= oldest
                        && (given || pool.lastBinding(slot) >= since || keptSlots.get(slot)));
    }

    /** By stage. */
    public List<StageProblem> allForTraining() {
        return IntStream.range(0, study.stageCount())
                .mapToObj(this::forTraining)
                .toList();
    }

    /** The problem under all the active cuts. */
    public StageProblem forSimulation(int stage) {
        return withCuts(stage, _ -> true);
    }

    /** The problem whose future cost is bounded from above, by the hull in place of the cuts. */
    public StageProblem forUpperBound(int stage, VertexHull hull) {
        CandidateCuts none = new CandidateCuts(policy.stage(stage).cuts(), _ -> false);
        return problem(build(stage, null, hull), none, Range.ANY);
    }

    /** The same problem with its linearized heads at the incoming state. The hull is the one it was made with. */
    public StageProblem withHeadsAt(double[] incoming, StageProblem problem, @Nullable VertexHull hull) {
        return problem(build(problem.lp().stage(), incoming, hull), problem.cuts(), problem.futureDollars());
    }

    private StageProblem withCuts(int stage, IntPredicate slotIsWanted) {
        CutPool pool = policy.stage(stage).cuts();
        CandidateCuts cuts = new CandidateCuts(pool, slot -> pool.isActive(slot) && slotIsWanted.test(slot));
        return problem(current(stage), cuts, futureDollars(stage, cuts));
    }

    private StageProblem problem(BuiltStage stage, CandidateCuts cuts, Range futureDollars) {
        return new StageProblem(stage.lp(), stage::elastic, process, cuts, futureDollars, lazy);
    }

    private synchronized BuiltStage current(int stage) {
        if (!built[stage].isUnder(policy.stage(stage).feasibilityCuts())) {
            built[stage] = build(stage, null, null);
        }
        return built[stage];
    }

    private BuiltStage build(int stage, double @Nullable [] headState, @Nullable VertexHull hull) {
        return new BuiltStage(
                formulation, policy.stage(stage).feasibilityCuts(), under -> under.stage(stage, headState, hull));
    }

    private Range futureDollars(int stage, CandidateCuts cuts) {
        int last = study.stageCount() - 1;
        // Boundary cuts can be as negative as they like, and so can all that comes before them.
        boolean hasBoundary =
                study.horizon().isFinal(last) && policy.stage(last).cuts().size() > 0;
        double floor = hasBoundary ? Double.NEGATIVE_INFINITY : floors[stage];
        if (floor == Double.NEGATIVE_INFINITY) {
            // Until it has a cut, the LP would have no optimum.
            return cuts.size() > 0 ? Range.ANY : Range.ZERO;
        }
        return study.horizon().isFinal(stage) ? Range.ZERO : Range.atLeast(floor);
    }
}
