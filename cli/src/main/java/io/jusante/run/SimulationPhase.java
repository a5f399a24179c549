package io.jusante.run;

import io.jusante.engine.model.Graph;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Effort;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.simulation.SimulatedProblems;
import io.jusante.engine.simulation.Simulator;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.Stopped;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.config.SimulationSettings.PolicyType;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.RunResults;
import io.jusante.io.output.ScenarioWriter;
import io.jusante.io.output.SimulationOutput;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.Reasons;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Objects;

/** Simulates the scenarios that the output directory does not hold yet. Each rank writes those that it solves. */
final class SimulationPhase {
    private static final InnerBoundSettings DERIVED_SLOPES = new InnerBoundSettings(1, 1, null, 1);
    private static final byte[] NO_RESULT = {};

    private final GcTrigger gc = new GcTrigger();
    private final LoadedCase loaded;
    private final Policy policy;
    private final WorkerPool workers;
    private final SimulationOutput output;
    private final RunListener listener;
    private final int scenarios;
    private int estimatedDone;

    SimulationPhase(LoadedCase loaded, Policy policy, WorkerPool workers, RunResults results, RunListener listener)
            throws IOException {
        this.loaded = loaded;
        this.policy = policy;
        this.workers = workers;
        this.listener = listener;
        Effort before = workers.effort();
        output = results.simulation(policy, () -> workers.effort().minus(before));
        scenarios = loaded.config().simulation().scenarios();
    }

    /** Throws {@link PolicyException} if the policy lacks what the case wants simulated. */
    static void requireFit(LoadedCase loaded, Policy policy) {
        if (loaded.config().simulation().policyType() == PolicyType.OUTER) {
            return;
        }
        Graph graph = new Graph(loaded.study());
        for (int pool = 0; pool < graph.poolCount(); pool++) {
            if (!graph.owner(pool).isLeaf() && policy.pool(pool).vertices().isEmpty()) {
                throw new PolicyException("simulation.policy_type is \"inner\", but the policy has no vertices."
                        + " Train with upper_bound_evaluation.enabled, up to its initial_iteration at least,"
                        + " or simulate with \"outer\".");
            }
        }
    }

    /** Says whether the simulation is complete, which it is unless it was stopped on request. */
    boolean run() throws IOException {
        requireFit(loaded, policy);
        Simulator simulator = new Simulator(loaded.study(), problems(), loaded.simulationSampler(), policy, scenarios);
        try {
            BitSet missing = BitSet.valueOf(onFirstRanks(1, () -> output.open().toByteArray()));
            estimatedDone = scenarios - missing.cardinality();
            showProgress(estimatedDone);
            try (ScenarioWriter writer = output.writer(this::countWritten)) {
                simulator.run(workers, missing, writer);
                // On every rank, so that all learn of a last write that fails, and none goes on before the others.
                onFirstRanks(workers.ranks(), () -> {
                    writer.flush();
                    return NO_RESULT;
                });
            }
            onFirstRanks(1, () -> {
                output.finish();
                return NO_RESULT;
            });
            showProgress(scenarios);
            return true;
        } catch (Stopped _) {
            if (workers.rank() == 0) {
                output.recordStop();
            }
            return false;
        }
    }

    private SimulatedProblems problems() {
        TrainingSettings training = loaded.config().training();
        StageProblems problems = new StageProblems(
                loaded.study(), policy, training.cutSelection().lazy());
        if (loaded.config().simulation().cutSet() == SimulationSettings.CutSet.ALL) {
            return SimulatedProblems.underAllCuts(problems);
        }
        return loaded.config().simulation().policyType() == PolicyType.OUTER
                ? SimulatedProblems.outer(problems)
                : SimulatedProblems.inner(problems, Objects.requireNonNullElse(training.innerBound(), DERIVED_SLOPES));
    }

    /** The other ranks are taken to keep pace with this one. */
    private synchronized void countWritten() {
        estimatedDone = Math.min(scenarios, estimatedDone + workers.ranks());
        if (estimatedDone < scenarios) {
            showProgress(estimatedDone);
        }
    }

    private void showProgress(int done) {
        listener.simulated(done, scenarios);
        gc.collectIfGrown();
    }

    private interface FileWork {
        byte[] run() throws IOException;
    }

    /** So many ranks do the work. Every rank gets the result of rank 0, or the failure of any. */
    private byte[] onFirstRanks(int ranks, FileWork work) {
        return workers.map(ranks, (_, _) -> attempt(work), Codec.BYTES).getFirst();
    }

    private byte[] attempt(FileWork work) {
        try {
            return work.run();
        } catch (IOException failure) {
            String message = "cannot write the simulation to " + output.path() + ": " + Reasons.of(failure);
            throw new UncheckedIOException(message, new IOException(message, failure));
        }
    }
}
