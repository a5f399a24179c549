package io.jusante.engine.training;

import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.CutPool;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps what the two passes found besides cuts, and renews what rests on it: the vertices and the cut selection. */
final class PolicyUpdate {
    /** @param inner null unless the guaranteed bound was due */
    record Result(int cutsAdded, int cutsRemoved, InnerBound.@Nullable Result inner) {}

    private record States(List<double[]> recent, List<double[]> forSelection) {}

    private final StageProblems problems;
    private final Policy policy;
    private final InnerBound innerBound;
    private final CutSelection selection;
    private final boolean keepAllStates;
    private final int recentStates;
    private final @Nullable Integer lookback;

    PolicyUpdate(StageProblems problems, OpeningSweep sweep, TrainingSettings settings, WorkerPool workers) {
        this.problems = problems;
        policy = problems.policy();
        innerBound = new InnerBound(problems, sweep, settings.innerBound());
        selection = new CutSelection(problems.graph(), policy, settings.cutSelection(), workers);
        keepAllStates = settings.keepAllStates();
        lookback = settings.cutSelection().lookbackIterations();
        recentStates = RecentStates.limit(policy.pools().size(), policy.stateDimension(), settings.forwardPasses());
    }

    Result apply(int iteration, Walk walk, List<BackwardPass.PoolActivity> activity) {
        keepBases(walk);
        List<States> kept = new ArrayList<>();
        for (int pool = 0; pool < activity.size(); pool++) {
            countBindings(policy.pool(pool).cuts(), activity.get(pool), iteration);
            kept.add(keepStates(policy.pool(pool), activity.get(pool).trials()));
        }
        Optional<InnerBound.Result> inner =
                innerBound.evaluateIfDue(iteration, pool -> kept.get(pool).recent());
        inner.ifPresent(result -> result.keepIn(policy));
        int removed = selection.apply(
                iteration, selection.judge(iteration, pool -> kept.get(pool).forSelection()));
        int added = activity.stream().mapToInt(pool -> pool.trials().size()).sum();
        return new Result(added, removed, inner.orElse(null));
    }

    /** A path meets the stages in order, and only then does it cycle. */
    private void keepBases(Walk walk) {
        for (int stage = 0; stage < problems.study().stageCount(); stage++) {
            for (Visit visit : walk.at(stage)) {
                problems.learnt(visit.node()).bases().put(visit.path(), visit.basis());
            }
        }
    }

    private static void countBindings(CutPool cuts, BackwardPass.PoolActivity activity, int iteration) {
        for (int[] slots : activity.boundSlots()) {
            for (int slot : slots) {
                cuts.setBinding(slot, cuts.bindingCount(slot) + 1, iteration);
            }
        }
    }

    private States keepStates(NodePolicy learnt, List<Trial> trials) {
        List<double[]> states = learnt.states();
        trials.forEach(trial -> states.add(trial.state()));
        List<double[]> recent = RecentStates.last(states, Math.max(recentStates, trials.size()));
        List<double[]> forSelection =
                lookback == null ? recent : RecentStates.last(states, RecentStates.countOver(learnt.cuts(), lookback));
        if (!keepAllStates) {
            states.subList(0, states.size() - Math.max(recent.size(), forSelection.size()))
                    .clear();
        }
        return new States(recent, forSelection);
    }
}
