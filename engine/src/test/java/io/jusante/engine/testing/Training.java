package io.jusante.engine.testing;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Effort;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.Acceleration;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stochastic.InSampleSampler;
import io.jusante.engine.training.Termination;
import io.jusante.engine.training.Trainer;
import io.jusante.policy.CutPool;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.pool.CutPools;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A policy of one study, trained in this process. */
public final class Training implements AutoCloseable {
    private final Study study;
    private final CutPools pools;
    private final Policy policy;
    private int paths = 4;
    private boolean enumerated;
    private int threads = 1;
    private Acceleration acceleration = Acceleration.DEFAULT;
    private CutSelectionSettings selection = CutSelectionSettings.OFF;
    private InnerBoundSettings innerBound;
    private BooleanSupplier stop = () -> false;
    private RetryLimits solver = RetryLimits.DEFAULT;
    private Effort effort = Effort.NONE;

    public Training(Study study) {
        this.study = study;
        int dimension = new StateLayout(study).dimension();
        pools = CutPools.create(new Graph(study).poolCount(), dimension);
        policy = new Policy(dimension, pools.pools());
    }

    public Training paths(int count) {
        paths = count;
        return this;
    }

    public Training enumerated() {
        enumerated = true;
        return paths((int) new Graph(study).pathCount());
    }

    /** Forces every shortcut, however small the study, with so few pivots that solves do stop early. */
    public Training shortcuts(boolean forced) {
        acceleration = forced ? new Acceleration(0, 1, 50) : Acceleration.DEFAULT;
        return this;
    }

    public Training threads(int count) {
        threads = count;
        return this;
    }

    public Training selection(CutSelectionSettings settings) {
        selection = settings;
        return this;
    }

    public Training innerBoundEvery(int iterations) {
        return innerBound(new InnerBoundSettings(iterations, iterations, null, 1));
    }

    public Training innerBound(InnerBoundSettings settings) {
        innerBound = settings;
        return this;
    }

    public Training highsOnly() {
        solver = new RetryLimits(solver.maxAttempts(), solver.budgetSeconds(), true);
        return this;
    }

    public Training stopWhen(BooleanSupplier condition) {
        stop = condition;
        return this;
    }

    public Training upTo(int iterations) {
        until(new Stopping(List.of(new Stopping.IterationLimit(iterations)), false));
        return this;
    }

    public Termination until(Stopping stopping) {
        TrainingSettings settings =
                new TrainingSettings(paths, enumerated, stopping, acceleration, selection, innerBound, solver, false);
        try (WorkerPool workers = new WorkerPool(new SingleProcess(), threads, solver, stop)) {
            Termination end = new Trainer(study, settings, new InSampleSampler(7), policy, workers).train(_ -> {});
            effort = workers.effort();
            return end;
        }
    }

    public Policy policy() {
        return policy;
    }

    public Effort effort() {
        return effort;
    }

    public IterationRecord last() {
        return policy.history().getLast();
    }

    /** Every number of every cut, bit for bit, with whether it is active. */
    public List<String> cutBits() {
        List<String> bits = new ArrayList<>();
        for (NodePolicy stage : policy.pools()) {
            CutPool cuts = stage.cuts();
            for (int slot = 0; slot < cuts.size(); slot++) {
                double[] slopes = cuts.slopes(slot).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED);
                bits.add(cuts.intercept(slot) + Arrays.toString(slopes) + cuts.isActive(slot));
            }
            stage.feasibilityCuts().forEach(cut -> bits.add(cut.intercept() + Arrays.toString(cut.slopes())));
        }
        return bits;
    }

    @Override
    public void close() {
        pools.close();
    }
}
