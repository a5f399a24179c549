package io.jusante.engine.training;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageRequest;
import io.jusante.engine.stage.Stopped;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.engine.training.ForwardPass.Trajectory;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.Savepoint;
import io.jusante.policy.StagePolicy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Stochastic dual dynamic programming. Every rank runs its own trainer on its own copy of the policy, and they all
 * make the same changes.
 */
public final class Trainer {
    private static final double NANOS_PER_MILLI = 1e6;

    private final Study study;
    private final TrainingSettings settings;
    private final Policy policy;
    private final Crew crew;
    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final ShortcutSchedule schedule;
    private final StorageBlend blend;
    private final ForwardPass forward;
    private final BackwardPass backward;
    private final FeasibilityCuts feasibility;
    private final CutSelection selection;
    private final InnerBound innerBound;
    private final StoppingRules stoppingRules;
    private final int recentStates;

    public Trainer(Study study, TrainingSettings settings, PathSampler sampler, Policy policy, Crew crew) {
        this.study = study;
        this.settings = settings;
        this.policy = policy;
        this.crew = crew;
        problems = new StageProblems(study, policy, settings.cutSelection().lazy());
        PathWalker walker = new PathWalker(study, sampler);
        sweep = new OpeningSweep(study, crew);
        schedule = new ShortcutSchedule(study, settings.acceleration(), settings.forwardPasses());
        blend = new StorageBlend(study, policy, settings.forwardPasses());
        forward = new ForwardPass(problems, walker, crew, blend, settings.forwardPasses());
        feasibility = new FeasibilityCuts(study);
        backward = new BackwardPass(problems, sweep, feasibility, settings);
        selection = new CutSelection(study, policy, settings.cutSelection(), crew);
        innerBound = new InnerBound(problems, sweep, settings.innerBound());
        stoppingRules = new StoppingRules(settings.stopping(), problems, walker, crew);
        recentStates = RecentStates.limit(study.stageCount(), policy.stateDimension(), settings.forwardPasses());
    }

    /**
     * Iterates until a stopping rule holds or the crew is asked to stop. However it ends, an exception included, the
     * policy is that of the last complete iteration.
     *
     * @param listener called on every rank after each iteration, when the policy may be saved
     * @throws SolveFailure if no policy can keep the hard limits, or an LP defeats the solver
     */
    public Termination train(Consumer<IterationRecord> listener) {
        long earlierMillis =
                policy.history().isEmpty() ? 0 : policy.history().getLast().elapsedMillis();
        long origin = System.nanoTime() - Duration.ofMillis(earlierMillis).toNanos();
        try {
            Optional<Termination> end = stoppingRules.check();
            while (end.isEmpty()) {
                listener.accept(iterateOrUndo(origin));
                end = stoppingRules.check();
            }
            return end.get();
        } catch (Stopped _) {
            return Termination.GRACEFUL_SHUTDOWN;
        }
    }

    private IterationRecord iterateOrUndo(long origin) {
        int completed = policy.completedIterations();
        Savepoint before = new Savepoint(policy);
        try {
            return iterate(completed + 1, origin);
        } catch (SolveFailure failure) {
            throw new SolveFailure(
                    failure.scene(),
                    policy.stages().stream()
                            .map(stage -> List.copyOf(stage.feasibilityCuts()))
                            .toList());
        } finally {
            if (policy.completedIterations() == completed) {
                before.restore();
            }
        }
    }

    private IterationRecord iterate(int iteration, long origin) {
        long start = System.nanoTime();
        Shortcuts shortcuts = schedule.after(policy.history());
        List<Trajectory> paths = forward.run(iteration, shortcuts);
        long solvesBefore = crew.effort().solves();
        long forwardEnd = System.nanoTime();
        List<BackwardPass.Findings> findings = backward.run(iteration, paths, shortcuts);
        long backwardEnd = System.nanoTime();
        IntFunction<List<double[]>> recent = stage -> RecentStates.window(
                policy.stage(stage).states(), findings.get(stage).trials(), recentStates);
        Optional<InnerBound.Result> inner = innerBound.evaluateIfDue(iteration, recent);
        List<CutSelection.Verdict> verdicts = selection.judge(iteration, recent);
        long solves = crew.effort().solves() - solvesBefore + solvesOfPathsAndLowerBound();
        if (schedule.isOver(iteration + 1)
                && selection.leavesCandidatesAlone(iteration)
                && iteration < settings.stopping().lastIteration()) {
            forward.lookAhead(iteration + 1, paths);
        }
        double lowerBound = lowerBound(iteration, paths.getFirst().visits().getFirst());
        long elapsedMillis = crew.fromFirstRank(millis(System.nanoTime() - origin));

        // Nothing below can be stopped or talks to other ranks, so the iteration enters the policy whole.
        keepBases(paths);
        if (!schedule.isOver(iteration)) {
            blend.remember(paths);
        }
        keepFindings(iteration, findings, recent);
        inner.ifPresent(result -> result.keepIn(policy));
        policy.setSimulatedStageCosts(stoppingRules.stageCosts());
        int removed = selection.apply(iteration, verdicts);
        double[] pathCosts = paths.stream()
                .filter(path -> !path.steered())
                .mapToDouble(Trajectory::cost)
                .toArray();
        PathCosts costs = PathCosts.of(pathCosts);
        IterationRecord record = new IterationRecord(
                iteration,
                lowerBound,
                costs.mean(),
                costs.deviation(),
                inner.map(InnerBound.Result::upperBound).orElse(null),
                findings.stream().mapToInt(stage -> stage.trials().size()).sum(),
                removed,
                policy.stages().stream()
                        .mapToLong(stage -> CutSelection.activeCount(stage.cuts()))
                        .sum(),
                paths.size(),
                solves,
                millis(forwardEnd - start),
                millis(backwardEnd - forwardEnd),
                millis(System.nanoTime() - start),
                elapsedMillis,
                paths.size() - pathCosts.length,
                inner.map(InnerBound.Result::failure).orElse(null));
        policy.history().add(record);
        return record;
    }

    /** Counted and not measured, since a path may be walked during the lower bound of the iteration before its own. */
    private long solvesOfPathsAndLowerBound() {
        return (long) settings.forwardPasses() * study.horizon().wholePath().length
                + study.uncertainty().stages().getFirst().openings().size();
    }

    private double lowerBound(int iteration, ForwardPass.Visit first) {
        Trial initial = new Trial(0, new StateLayout(study).initialState(), first.basis(), first.opening());
        String occasion = "iteration " + iteration + ", lower bound";
        BiFunction<Trial, List<Sensitivity>, double[]> costs = (_, outcomes) -> {
            feasibility.requireSolutions(initial, outcomes, iteration);
            return OpeningSweep.costs(outcomes);
        };
        return study.stage(0)
                .risk()
                .value(sweep.run(
                                problems.forTraining(0),
                                List.of(initial),
                                StageRequest.EXACT,
                                occasion,
                                costs,
                                Codec.DOUBLES)
                        .getFirst());
    }

    private void keepBases(List<Trajectory> paths) {
        for (int path = 0; path < paths.size(); path++) {
            // A path meets the stages in order, and only then does it cycle.
            for (int stage = 0; stage < study.stageCount(); stage++) {
                policy.stage(stage)
                        .bases()
                        .put(path, paths.get(path).visits().get(stage).basis());
            }
        }
    }

    private void keepFindings(int iteration, List<BackwardPass.Findings> findings, IntFunction<List<double[]>> recent) {
        for (int position = 0; position < findings.size(); position++) {
            StagePolicy stage = policy.stage(position);
            int kept = recent.apply(position).size();
            findings.get(position).trials().forEach(trial -> stage.states().add(trial.state()));
            if (!settings.keepAllStates()) {
                stage.states().subList(0, stage.states().size() - kept).clear();
            }
            for (int[] slots : findings.get(position).boundSlots()) {
                for (int slot : slots) {
                    stage.cuts().setBinding(slot, stage.cuts().bindingCount(slot) + 1, iteration);
                }
            }
        }
    }

    private static long millis(long nanos) {
        return Math.round(nanos / NANOS_PER_MILLI);
    }
}
