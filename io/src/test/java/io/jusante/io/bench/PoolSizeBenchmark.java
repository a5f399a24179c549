package io.jusante.io.bench;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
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
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** How the time of a solve grows with the cuts in its stage's pool. Run it with {@code scripts/bench-pool}. */
public final class PoolSizeBenchmark {
    private static final int MANY = 5000;
    private static final int FEW = 500;
    private static final int PATHS = 300;
    private static final int STATES = 100;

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
            CutPool cuts = policy.stage(stage).cuts();
            train(loaded, policy, () -> cuts.size() >= MANY);
            StageProblems problems = new StageProblems(study, policy, CutSelectionSettings.Lazy.DEFAULT);
            cuts.truncate(MANY);
            double many = millisPerSolve(problems, stage);
            cuts.truncate(FEW);
            double few = millisPerSolve(problems, stage);
            System.out.printf(
                    "%d cuts: %.2f ms a solve; %d cuts: %.2f ms; ratio %.2f%n", FEW, few, MANY, many, many / few);
        }
    }

    private static void train(LoadedCase loaded, Policy policy, BooleanSupplier enough) {
        AtomicBoolean done = new AtomicBoolean();
        int threads = Runtime.getRuntime().availableProcessors();
        try (Crew crew = new Crew(new SingleProcess(), threads, RetryLimits.DEFAULT, done::get)) {
            new Trainer(loaded.study(), loaded.config().training(), loaded.trainingSampler(), policy, crew)
                    .train(_ -> done.set(enough.getAsBoolean()));
        }
    }

    /** As in training: a forward solve from another state's basis, then every opening from the forward solve's. */
    private static double millisPerSolve(StageProblems problems, int stage) {
        StageProblem problem = problems.forTraining(stage);
        List<Noise> openings =
                problems.study().uncertainty().stages().get(stage).openings();
        List<double[]> states = problems.policy().stage(stage - 1).states();
        try (StageSolver solver = new StageSolver(RetryLimits.DEFAULT, () -> false)) {
            long start = System.nanoTime();
            Basis basis = null;
            for (double[] state : states.subList(Math.max(0, states.size() - STATES), states.size())) {
                basis = solver.begin(problem, state, openings.subList(0, 1), basis, Integer::toString)
                        .solveNext()
                        .basis();
                StageSeries series = solver.begin(problem, state, openings, basis, Integer::toString);
                openings.forEach(_ -> series.solveNext());
            }
            return (System.nanoTime() - start) / 1e6 / solver.solves();
        }
    }
}
