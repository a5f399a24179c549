package io.jusante.io.bench;

import com.sun.management.ThreadMXBean;
import io.jusante.comm.SingleProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.StageRequest;
import io.jusante.engine.stage.StageSeries;
import io.jusante.engine.stage.StageSolver;
import io.jusante.engine.training.Trainer;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.policy.Basis;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import io.jusante.policy.pool.CutPools;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the time of a solve grows with the cuts in its stage's pool. Run it with {@code scripts/bench-pool}. */
public final class PoolSizeBenchmark {
    private static final int MANY = 5000;
    private static final int FEW = 500;
    private static final int PATHS = 300;
    private static final int STATES = 96;

    private PoolSizeBenchmark() {}

    public static void main(String[] arguments) {
        LoadOptions options = new LoadOptions(List.of("training.forward_passes=" + PATHS), false, MANY, null);
        LoadedCase loaded = CaseLoader.load(Path.of(arguments[0]), options).loaded();
        if (loaded == null || loaded.study().stageCount() < 3) {
            System.err.println("error: the benchmark needs a valid case of three stages or more");
            System.exit(1);
        }
        Study study = loaded.study();
        int stage = study.stageCount() - 2;
        int dimension = new StateLayout(study).dimension();
        try (CutPools pools = CutPools.create(study.stageCount(), dimension)) {
            Policy policy = new Policy(dimension, pools.pools());
            CutPool cuts = policy.pool(stage).cuts();
            train(loaded, policy, () -> cuts.size() >= MANY);
            cuts.truncate(MANY);
            StageProblems problems = new StageProblems(study, policy, CutSelectionSettings.Lazy.DEFAULT);
            compare(problems, stage, StageSolver.BEST_BUNDLE);
            compare(problems, stage, 1);
        }
    }

    private static void train(LoadedCase loaded, Policy policy, BooleanSupplier enough) {
        AtomicBoolean done = new AtomicBoolean();
        int threads = Runtime.getRuntime().availableProcessors();
        try (WorkerPool workers = new WorkerPool(new SingleProcess(), threads, RetryLimits.DEFAULT, done::get)) {
            new Trainer(loaded.study(), loaded.config().training(), loaded.trainingSampler(), policy, workers)
                    .train(_ -> done.set(enough.getAsBoolean()));
        }
    }

    /** The two sizes take turns, so that a change in the machine's pace meets both. */
    private static void compare(StageProblems problems, int stage, int bundle) {
        List<double[]> all = problems.policy().pool(stage - 1).states();
        List<double[]> states = all.subList(Math.max(0, all.size() - STATES), all.size());
        try (Meter few = new Meter(problems, stage, FEW);
                Meter many = new Meter(problems, stage, MANY)) {
            for (int first = 0; first < states.size(); first += bundle) {
                List<double[]> together = states.subList(first, Math.min(states.size(), first + bundle));
                few.solve(together);
                many.solve(together);
            }
            System.out.printf("%d states at a time, ratio %.2f%n", bundle, many.millis() / few.millis());
            few.print();
            many.print();
        }
    }

    /** Solves under the oldest cuts as training does: forward from another state's basis, then every opening. */
    private static final class Meter implements AutoCloseable {
        private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        private final StageSolver solver = new StageSolver(RetryLimits.DEFAULT, () -> false);
        private final StageProblems problems;
        private final int stage;
        private final int cuts;
        private @Nullable Basis last;
        private long nanos;
        private long loopBytes;
        private long loopSolves;

        Meter(StageProblems problems, int stage, int cuts) {
            this.problems = problems;
            this.stage = stage;
            this.cuts = cuts;
        }

        void solve(List<double[]> states) {
            CutPool pool = problems.policy().pool(stage).cuts();
            IntStream.range(0, pool.size()).forEach(slot -> pool.setActive(slot, slot < cuts));
            List<Noise> openings =
                    problems.study().uncertainty().stages().get(stage).openings();
            long start = System.nanoTime();
            StageProblem problem = problems.forTraining(problems.graph().node(stage));
            List<StageSeries> forward = solver.begin(states.stream()
                    .map(state -> new StageRequest(
                            problem, state, openings.subList(0, 1), last, StageRequest.EXACT, Integer::toString))
                    .toList());
            List<StageRequest> backward = new ArrayList<>();
            for (int state = 0; state < states.size(); state++) {
                last = forward.get(state).solveNext().basis();
                backward.add(new StageRequest(
                        problem, states.get(state), openings, last, StageRequest.EXACT, Integer::toString));
            }
            for (StageSeries series : solver.begin(backward)) {
                series.solveNext(); // the first sets the series up
                long before = THREAD.getCurrentThreadAllocatedBytes();
                for (; series.hasNext(); loopSolves++) {
                    series.solveNext();
                }
                loopBytes += THREAD.getCurrentThreadAllocatedBytes() - before;
            }
            nanos += System.nanoTime() - start;
        }

        double millis() {
            return nanos / 1e6 / solver.solves();
        }

        void print() {
            double solves = solver.solves();
            System.out.printf(
                    "%6d cuts, a solve: %.2f ms, %.2f of them in the solver, %.0f pivots, %.2f runs, %.0f cut rows,"
                            + " %.0f bytes allocated in the loop%n",
                    cuts,
                    millis(),
                    solver.counters().nanos() / 1e6 / solves,
                    solver.counters().pivots() / solves,
                    solver.counters().runs() / solves,
                    solver.cutRows() / solves,
                    loopBytes / (double) Math.max(1, loopSolves));
        }

        @Override
        public void close() {
            solver.close();
        }
    }
}
