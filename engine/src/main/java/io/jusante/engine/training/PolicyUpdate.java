package io.jusante.engine.training;

import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.training.ForwardPass.Trajectory;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps what the two passes found besides cuts, and renews what rests on it: the vertices and the cut selection. */
final class PolicyUpdate {
    /** @param inner null unless the guaranteed bound was due */
    record Result(int cutsAdded, int cutsRemoved, InnerBound.@Nullable Result inner) {}

    private final Policy policy;
    private final InnerBound innerBound;
    private final CutSelection selection;
    private final boolean keepAllStates;
    private final int recentStates;

    PolicyUpdate(StageProblems problems, OpeningSweep sweep, TrainingSettings settings, WorkerPool workers) {
        policy = problems.policy();
        innerBound = new InnerBound(problems, sweep, settings.innerBound());
        selection = new CutSelection(problems.study(), policy, settings.cutSelection(), workers);
        keepAllStates = settings.keepAllStates();
        recentStates = RecentStates.limit(policy.stages().size(), policy.stateDimension(), settings.forwardPasses());
    }

    Result apply(int iteration, List<Trajectory> paths, List<BackwardPass.StageActivity> activity) {
        List<List<double[]>> recent = new ArrayList<>();
        for (int stage = 0; stage < activity.size(); stage++) {
            keepBases(stage, paths);
            countBindings(policy.stage(stage).cuts(), activity.get(stage), iteration);
            recent.add(
                    keepStates(policy.stage(stage).states(), activity.get(stage).trials()));
        }
        Optional<InnerBound.Result> inner = innerBound.evaluateIfDue(iteration, recent::get);
        inner.ifPresent(result -> result.keepIn(policy));
        int removed = selection.apply(iteration, selection.judge(iteration, recent::get));
        int added = activity.stream().mapToInt(stage -> stage.trials().size()).sum();
        return new Result(added, removed, inner.orElse(null));
    }

    /** A path meets the stages in order, and only then does it cycle. */
    private void keepBases(int stage, List<Trajectory> paths) {
        for (int path = 0; path < paths.size(); path++) {
            policy.stage(stage)
                    .bases()
                    .put(path, paths.get(path).visits().get(stage).basis());
        }
    }

    private static void countBindings(CutPool cuts, BackwardPass.StageActivity activity, int iteration) {
        for (int[] slots : activity.boundSlots()) {
            for (int slot : slots) {
                cuts.setBinding(slot, cuts.bindingCount(slot) + 1, iteration);
            }
        }
    }

    /** Gives the recent ones. */
    private List<double[]> keepStates(List<double[]> states, List<Trial> trials) {
        List<double[]> recent = RecentStates.window(states, trials, recentStates);
        trials.forEach(trial -> states.add(trial.state()));
        if (!keepAllStates) {
            states.subList(0, states.size() - recent.size()).clear();
        }
        return recent;
    }
}
