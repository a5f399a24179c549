package io.jusante.engine.training;

import io.jusante.engine.model.Study;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.training.ForwardPass.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Walks the forward paths back, adding a cut at each distinct state that they reached. */
final class BackwardPass {

    /** What one pass saw of one stage. */
    record StageActivity(List<Trial> trials, List<int[]> boundSlots) {}

    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final FeasibilityCuts feasibility;
    private final double activityTolerance;
    private final SlopeRounding rounding;
    private final int[] visits;

    BackwardPass(StageProblems problems, OpeningSweep sweep, FeasibilityCuts feasibility, TrainingSettings settings) {
        this.problems = problems;
        this.sweep = sweep;
        this.feasibility = feasibility;
        activityTolerance = settings.cutSelection().activityTolerance();
        rounding = new SlopeRounding(problems.study(), settings.acceleration());
        visits = problems.study().horizon().wholePath();
    }

    /** Appends the cuts to the pools, and gives for each stage its outgoing trial states and its binding cuts. */
    List<StageActivity> run(int iteration, List<Trajectory> paths, Shortcuts shortcuts) {
        Study study = problems.study();
        List<StageActivity> activity = Stream.generate(() -> new StageActivity(new ArrayList<>(), new ArrayList<>()))
                .limit(study.stageCount())
                .toList();
        int leading = study.horizon().visits().length;
        List<DeepCuts> deep = problems.policy().stages().stream()
                .map(stage -> new DeepCuts(stage.cuts()))
                .toList();
        for (int visit = paths.getFirst().visits().size() - 1; visit >= leading; visit--) {
            // Only the first path comes this far.
            deep.get(visits[visit])
                    .addLast(addCuts(iteration, paths, visit, shortcuts, activity)
                            .getFirst());
        }
        for (int stage = 0; stage < study.stageCount(); stage++) {
            activity.get(stage).trials().addAll(deep.get(stage).finish());
        }
        for (int visit = leading - 1; visit >= 0; visit--) {
            if (!study.horizon().isFinal(visits[visit])) {
                activity.get(visits[visit]).trials().addAll(addCuts(iteration, paths, visit, shortcuts, activity));
            }
        }
        return activity;
    }

    /** Gives the trials at which it made them. */
    private List<Trial> addCuts(
            int iteration, List<Trajectory> paths, int visit, Shortcuts shortcuts, List<StageActivity> activity) {
        Study study = problems.study();
        int stage = visits[visit];
        int next = study.horizon().next(stage);
        List<Trial> trials = distinctTrials(paths, visit, next);
        StageProblem problem = problems.withoutIdleCuts(next, shortcuts.idleSince(), startingCuts(trials));
        CutMaker maker = new CutMaker(problem, study.stage(stage).risk(), feasibility, iteration, activityTolerance);
        String occasion = "iteration " + iteration + ", backward pass";
        List<CutMaker.Result> made = sweep.run(
                problem,
                trials,
                shortcuts.pivotLimit(),
                occasion,
                (trial, outcomes) -> maker.make(trial, outcomes).rounded(rounding),
                CutMaker.Result.CODEC);
        problems.policy()
                .stage(stage)
                .cuts()
                .append(made.stream().map(CutMaker.Result::cut).toList());

        feasibility.addNew(
                made.stream().flatMap(one -> one.feasibilityCuts().stream()).toList(),
                problems.policy().stage(stage).feasibilityCuts());
        made.forEach(one -> activity.get(next).boundSlots().add(one.boundSlots()));
        return trials;
    }

    private static BitSet startingCuts(List<Trial> trials) {
        BitSet slots = new BitSet();
        for (Trial trial : trials) {
            if (trial.start() != null) {
                Arrays.stream(trial.start().cutSlots()).forEach(slots::set);
            }
        }
        return slots;
    }

    private List<Trial> distinctTrials(List<Trajectory> paths, int visit, int next) {
        Map<StateKey, Trial> trials = new LinkedHashMap<>();
        for (int path = 0; path < paths.size(); path++) {
            List<ForwardPass.Visit> kept = paths.get(path).visits();
            if (visit < kept.size()) {
                double[] state = kept.get(visit).outgoing();
                ForwardPass.Visit solved = kept.get(nearestVisitOf(next, Math.min(visit + 1, kept.size() - 1)));
                trials.putIfAbsent(new StateKey(state), new Trial(path, state, solved.basis(), solved.opening()));
            }
        }
        return List.copyOf(trials.values());
    }

    /** A cyclic path ends before the stage that follows its last visit, which it has seen a cycle earlier. */
    private int nearestVisitOf(int stage, int from) {
        int visit = from;
        while (visits[visit] != stage) {
            visit--;
        }
        return visit;
    }
}
