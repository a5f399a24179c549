package io.jusante.engine.training;

import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.Stopped;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.Savepoint;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Stochastic dual dynamic programming. Every rank runs its own trainer on its own copy of the policy, and they all
 * make the same changes.
 */
public final class Trainer {
    private final Policy policy;
    private final ShortcutSchedule schedule;
    private final ForwardPass forward;
    private final BackwardPass backward;
    private final PolicyUpdate update;
    private final LowerBound lowerBound;
    private final StoppingRules stoppingRules;
    private final IterationMeter meter;

    public Trainer(Study study, TrainingSettings settings, PathSampler sampler, Policy policy, WorkerPool workers) {
        StageProblems problems =
                new StageProblems(study, policy, settings.cutSelection().lazy());
        PathWalker walker = new PathWalker(study, sampler);
        OpeningSweep sweep = new OpeningSweep(study, problems.graph(), workers);
        FeasibilityCuts feasibility = new FeasibilityCuts(study, problems.graph());
        this.policy = policy;
        schedule = new ShortcutSchedule(study, settings.acceleration(), settings.forwardPasses());
        forward = settings.enumerated()
                ? new EnumeratedPass(problems, workers)
                : new SampledPass(problems, walker, workers, settings, schedule);
        backward = new BackwardPass(problems, sweep, feasibility, settings);
        update = new PolicyUpdate(problems, sweep, settings, workers);
        lowerBound = new LowerBound(problems, sweep, feasibility);
        stoppingRules = new StoppingRules(settings.stopping(), problems, walker, forward, workers);
        meter = new IterationMeter(problems.graph(), policy, workers);
    }

    /**
     * Iterates until a stopping rule holds or the workers are asked to stop. However it ends, an exception included, the
     * policy is that of the last complete iteration.
     *
     * @param listener called on every rank after each iteration, when the policy may be saved
     * @throws SolveFailure if no policy can keep the hard limits, or an LP defeats the solver
     */
    public Termination train(Consumer<IterationRecord> listener) {
        try {
            Optional<Termination> end = stoppingRules.check();
            while (end.isEmpty()) {
                listener.accept(iterateOrUndo());
                end = stoppingRules.check();
            }
            return end.get();
        } catch (Stopped _) {
            return Termination.GRACEFUL_SHUTDOWN;
        }
    }

    private IterationRecord iterate(int iteration) {
        Shortcuts shortcuts = schedule.after(policy.history());
        var walk = meter.forward(() -> forward.run(iteration, shortcuts));
        var activity = meter.backward(() -> backward.run(iteration, walk, shortcuts));
        var updated = meter.update(() -> update.apply(iteration, walk, activity));
        forward.prepare(iteration + 1, walk);
        return meter.record(iteration, walk, updated, lowerBound.evaluate(iteration, walk));
    }

    /** An iteration enters the policy whole or not at all. */
    private IterationRecord iterateOrUndo() {
        int completed = policy.completedIterations();
        Savepoint before = new Savepoint(policy);
        try {
            IterationRecord record = iterate(completed + 1);
            policy.setSimulatedStageCosts(stoppingRules.stageCosts());
            policy.history().add(record);
            return record;
        } catch (SolveFailure failure) {
            throw failure.under(policy);
        } finally {
            if (policy.completedIterations() == completed) {
                before.restore();
            }
        }
    }
}
