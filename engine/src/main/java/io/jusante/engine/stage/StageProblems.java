package io.jusante.engine.stage;

import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.policy.CutPool;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The problems of all nodes under a policy as it stands. Any thread may use it while the policy does not change. */
public final class StageProblems {
    private static final int ANY_ITERATION = Integer.MIN_VALUE;

    private final Study study;
    private final Graph graph;
    private final Policy policy;
    private final CutSelectionSettings.Lazy lazy;
    private final Formulation formulation;
    private final InflowProcess process;
    private final BuiltStage[] plainByStage;
    private final Map<Integer, BuiltStage> limitedByPool = new HashMap<>();
    private final double[] floors;

    public StageProblems(Study study, Policy policy, CutSelectionSettings.Lazy lazy) {
        this.study = study;
        this.policy = policy;
        this.lazy = lazy;
        formulation = Formulation.lean(study);
        process = new InflowProcess(study);
        graph = new Graph(study);
        plainByStage = IntStream.range(0, study.stageCount())
                .mapToObj(stage -> new BuiltStage(formulation, List.of(), under -> under.stage(stage, null, null)))
                .toArray(BuiltStage[]::new);
        floors = FutureFloors.of(
                study.horizon(),
                IntStream.range(0, plainByStage.length)
                        .mapToDouble(this::lowestCost)
                        .toArray());
    }

    /** A finite horizon forgets its floors in one iteration, but a cycle only as fast as it discounts. */
    private double lowestCost(int stage) {
        double everythingSold = plainByStage[stage].lp().lowestCost();
        if (everythingSold >= 0 || study.horizon().cycleStart() == null) {
            return everythingSold;
        }
        return Math.max(everythingSold, AmpleWater.lowestCost(study, formulation.stage(stage, null, null)));
    }

    public Study study() {
        return study;
    }

    public Policy policy() {
        return policy;
    }

    public Graph graph() {
        return graph;
    }

    public NodePolicy learnt(Node node) {
        return policy.pool(graph.pool(node));
    }

    /** The problem that training solves in the iteration under way. */
    public StageProblem forTraining(Node node) {
        return withoutIdleCuts(node, ANY_ITERATION, new BitSet());
    }

    /** A relaxation of that, with only the cuts that have been binding since an iteration, and those in given slots. */
    public StageProblem withoutIdleCuts(Node node, int since, BitSet keptSlots) {
        CutPool pool = learnt(node).cuts();
        int oldest = oldestCandidate(node, pool);
        StageProblem relaxed = withCuts(
                node,
                slot -> pool.iteration(slot) >= oldest
                        && (node.isLeaf() || pool.lastBinding(slot) >= since || keptSlots.get(slot)));
        // All the cuts of a node that paths seldom visit may be idle, and some must bound its future cost.
        return relaxed.cuts().size() == 0 && pool.size() > 0 ? forSimulation(node) : relaxed;
    }

    /** As {@link #forTraining}, but each is made once. The policy must not change while it is in use. */
    public Function<Node, StageProblem> allForTraining() {
        return eachOnce(this::forTraining);
    }

    /** Makes a pool's problem when a thread first asks for it, and then gives all of them the same. */
    public Function<Node, StageProblem> eachOnce(Function<Node, StageProblem> make) {
        Map<Integer, StageProblem> byPool = new ConcurrentHashMap<>();
        return node -> byPool.computeIfAbsent(graph.pool(node), _ -> make.apply(node));
    }

    /** The problem under all the active cuts. */
    public StageProblem forSimulation(Node node) {
        return withCuts(node, _ -> true);
    }

    /** The same with the inactive cuts too. Those of the leaves are part of the problem, and stay as they were given. */
    public StageProblem underAllCuts(Node node) {
        if (node.isLeaf()) {
            return forSimulation(node);
        }
        CandidateCuts cuts = CandidateCuts.all(learnt(node).cuts());
        return problem(node, current(node), cuts, futureDollars(node, cuts));
    }

    /** The problem whose future cost is bounded from above, by the hull in place of the cuts. */
    public StageProblem forUpperBound(Node node, VertexHull hull) {
        CandidateCuts none = new CandidateCuts(learnt(node).cuts(), _ -> false);
        return problem(node, build(node, null, hull), none, Range.ANY);
    }

    /** The same problem with its linearized heads at the incoming state. The hull is the one it was made with. */
    public StageProblem withHeadsAt(double[] incoming, StageProblem problem, @Nullable VertexHull hull) {
        Node node = graph.owner(problem.pool());
        return problem(node, build(node, incoming, hull), problem.cuts(), problem.futureDollars());
    }

    /** Whether the node has neither a floor under its future cost nor a cut, so that its problem takes that as 0. */
    public boolean needsFirstCut(Node node) {
        return floor(node) == Double.NEGATIVE_INFINITY && learnt(node).cuts().size() == 0;
    }

    /** The root gives the lower bound, and the cuts of the leaves are given, so both keep all theirs. */
    private int oldestCandidate(Node node, CutPool pool) {
        int iteration = policy.completedIterations() + 1;
        Integer recency = lazy.candidateRecency();
        if (recency == null
                || iteration < lazy.startIteration()
                || node.stage() == 0
                || node.isLeaf()
                || pool.size() == 0) {
            return ANY_ITERATION;
        }
        // Cuts do not age while no path visits their node.
        return Math.min(iteration, pool.iteration(pool.size() - 1) + 1) - recency;
    }

    private StageProblem withCuts(Node node, IntPredicate slotIsWanted) {
        CutPool pool = learnt(node).cuts();
        CandidateCuts cuts = new CandidateCuts(pool, slot -> pool.isActive(slot) && slotIsWanted.test(slot));
        return problem(node, current(node), cuts, futureDollars(node, cuts));
    }

    private StageProblem problem(Node node, BuiltStage stage, CandidateCuts cuts, Range futureDollars) {
        return new StageProblem(stage.lp(), graph.pool(node), stage::elastic, process, cuts, futureDollars, lazy);
    }

    /** The nodes of a stage share one LP until they have feasibility cuts. */
    private synchronized BuiltStage current(Node node) {
        BuiltStage built = limitedByPool.getOrDefault(graph.pool(node), plainByStage[node.stage()]);
        if (!built.isUnder(learnt(node).feasibilityCuts())) {
            built = build(node, null, null);
            limitedByPool.put(graph.pool(node), built);
        }
        return built;
    }

    private BuiltStage build(Node node, double @Nullable [] headState, @Nullable VertexHull hull) {
        return new BuiltStage(
                formulation, learnt(node).feasibilityCuts(), under -> under.stage(node.stage(), headState, hull));
    }

    private Range futureDollars(Node node, CandidateCuts cuts) {
        double floor = floor(node);
        if (floor == Double.NEGATIVE_INFINITY) {
            // Until it has a cut, the LP would have no optimum.
            return cuts.size() > 0 ? Range.ANY : Range.ZERO;
        }
        return node.isLeaf() ? Range.ZERO : Range.atLeast(floor);
    }

    /** Boundary cuts can be as negative as they like, and so can all that comes before them. */
    private double floor(Node node) {
        boolean hasBoundary = study.horizon().cycleStart() == null
                && policy.pools().getLast().cuts().size() > 0;
        return hasBoundary ? Double.NEGATIVE_INFINITY : floors[node.stage()];
    }
}
