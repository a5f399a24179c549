package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Walks the forward paths back, adding a cut at each distinct state that they reached, to the pool of its node. */
final class BackwardPass {
    /** What one pass saw of one pool: its outgoing trial states, and its cuts, once for each solve that they bound. */
    record PoolActivity(List<Trial> trials, List<int[]> boundSlots) {}

    private final StageProblems problems;
    private final Graph graph;
    private final OpeningSweep sweep;
    private final FeasibilityCuts feasibility;
    private final double activityTolerance;
    private final SlopeRounding rounding;

    BackwardPass(StageProblems problems, OpeningSweep sweep, FeasibilityCuts feasibility, TrainingSettings settings) {
        this.problems = problems;
        this.sweep = sweep;
        this.feasibility = feasibility;
        graph = problems.graph();
        activityTolerance = settings.cutSelection().activityTolerance();
        rounding = new SlopeRounding(problems.study(), settings.acceleration());
    }

    /** Appends the cuts to the pools, and says by pool what it saw. */
    List<PoolActivity> run(int iteration, Walk walk, Shortcuts shortcuts) {
        List<PoolActivity> activity = Stream.generate(() -> new PoolActivity(new ArrayList<>(), new ArrayList<>()))
                .limit(graph.poolCount())
                .toList();
        int leading = problems.study().horizon().visits().length;
        List<DeepCuts> deep = problems.policy().pools().stream()
                .map(pool -> new DeepCuts(pool.cuts()))
                .toList();
        for (int step = walk.paths().getFirst().size() - 1; step >= leading; step--) {
            // Only the first path comes this far.
            addCuts(iteration, new Trials(problems, walk, step), shortcuts, activity)
                    .forEach((pool, trials) -> deep.get(pool).addLast(trials.getFirst()));
        }
        for (int pool = 0; pool < activity.size(); pool++) {
            activity.get(pool).trials().addAll(deep.get(pool).finish());
        }
        for (int step = leading - 1; step >= 0; step--) {
            if (!walk.paths().getFirst().get(step).node().isLeaf()) {
                addCuts(iteration, new Trials(problems, walk, step), shortcuts, activity)
                        .forEach((pool, trials) -> activity.get(pool).trials().addAll(trials));
            }
        }
        return activity;
    }

    /** Gives, by pool, the trials at which it made them. */
    private Map<Integer, List<Trial>> addCuts(
            int iteration, Trials step, Shortcuts shortcuts, List<PoolActivity> activity) {
        List<Trial> trials =
                step.byPool().values().stream().flatMap(List::stream).toList();
        Function<Node, StageProblem> problemOf = childProblems(trials, shortcuts);
        CutMaker maker = new CutMaker(problemOf, feasibility, iteration, activityTolerance);
        List<CutMaker.Result> made = sweep.run(
                problemOf,
                trials,
                shortcuts.pivotLimit(),
                "iteration " + iteration + ", backward pass",
                (trial, outcomes) -> maker.make(trial, outcomes).rounded(rounding),
                CutMaker.Result.CODEC);

        int first = 0;
        for (Map.Entry<Integer, List<Trial>> pool : step.byPool().entrySet()) {
            keep(pool.getKey(), made.subList(first, first + pool.getValue().size()));
            first += pool.getValue().size();
        }
        for (int trial = 0; trial < trials.size(); trial++) {
            List<Fork.Branch> branches = trials.get(trial).fork().branches();
            for (int branch = 0; branch < branches.size(); branch++) {
                int[] bound = made.get(trial).boundSlots().get(branch);
                activity.get(graph.pool(branches.get(branch).node()))
                        .boundSlots()
                        .add(bound);
            }
        }
        return step.byPool();
    }

    private void keep(int pool, List<CutMaker.Result> made) {
        problems.policy()
                .pool(pool)
                .cuts()
                .append(made.stream().map(CutMaker.Result::cut).toList());
        List<FeasibilityCut> limits =
                made.stream().flatMap(one -> one.feasibilityCuts().stream()).toList();
        feasibility.addNew(limits, problems.policy().pool(pool).feasibilityCuts());
    }

    /** Idle cuts are left out, unless a starting basis rests on them. */
    private Function<Node, StageProblem> childProblems(List<Trial> trials, Shortcuts shortcuts) {
        Map<Integer, BitSet> startingCuts = new HashMap<>();
        for (Trial trial : trials) {
            for (int branch = 0; branch < trial.starts().size(); branch++) {
                int pool = graph.pool(trial.fork().branches().get(branch).node());
                BitSet slots = startingCuts.computeIfAbsent(pool, _ -> new BitSet());
                Stream.ofNullable(trial.starts().get(branch).basis())
                        .flatMapToInt(basis -> Arrays.stream(basis.cutSlots()))
                        .forEach(slots::set);
            }
        }
        Map<Integer, StageProblem> byPool = new HashMap<>();
        startingCuts.forEach((pool, slots) ->
                byPool.put(pool, problems.withoutIdleCuts(graph.owner(pool), shortcuts.idleSince(), slots)));
        return node -> Objects.requireNonNull(byPool.get(graph.pool(node)));
    }
}
