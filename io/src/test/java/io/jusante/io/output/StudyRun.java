package io.jusante.io.output;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.Acceleration;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.simulation.SimulatedProblems;
import io.jusante.engine.simulation.Simulator;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.testing.Training;
import io.jusante.engine.training.Termination;
import io.jusante.io.config.Config;
import io.jusante.io.config.Currency;
import io.jusante.io.config.PolicySettings;
import io.jusante.io.config.Reporting;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.config.SimulationSettings.OutputMode;
import io.jusante.io.config.SimulationSettings.PolicyType;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.options.PolicyMode;
import io.jusante.io.scenarios.StochasticModel;
import io.jusante.policy.Policy;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A study that is trained in memory and whose results go to a directory, as a run would write them. */
public final class StudyRun implements AutoCloseable {
    private static final Map<Long, StochasticModel> MODELS = new HashMap<>();

    private final Study study;
    private final Training training;
    private final Path output;
    private int scenarios = 6;
    private int threads = 1;
    private long seed = 11;
    private PolicyType policyType = PolicyType.OUTER;
    private OutputMode mode = OutputMode.STREAMING;
    private String outputPath;
    private boolean simulates = true;
    private boolean enumerated;
    private Reporting reporting;

    public StudyRun(Study study, Path output) {
        this.study = study;
        this.output = output;
        training = new Training(study);
        List<Range> reservoirs = study.system().hydros().stream()
                .map(hydro -> hydro.reservoirHm3(hydro.stages().getFirst().storageHm3()))
                .toList();
        reporting = new Reporting(Currency.DEFAULT, null, new EnergyAccounts(reservoirs, List.of()));
    }

    public StudyRun reporting(String currency, Integer lastStage, HydroGroup... groups) {
        EnergyAccounts accounts = new EnergyAccounts(reporting.accounts().reservoirsHm3(), List.of(groups));
        reporting = new Reporting(new Currency(currency), lastStage, accounts);
        return this;
    }

    public Training training() {
        return training;
    }

    public StudyRun scenarios(int count) {
        scenarios = count;
        return this;
    }

    /** Both the training and the simulation. */
    public StudyRun enumerated() {
        enumerated = true;
        training.enumerated();
        return scenarios((int) new Graph(study).pathCount());
    }

    public StudyRun withoutSimulation() {
        simulates = false;
        return this;
    }

    StudyRun threads(int count) {
        threads = count;
        return this;
    }

    StudyRun seed(long value) {
        seed = value;
        return this;
    }

    StudyRun inner() {
        policyType = PolicyType.INNER;
        return this;
    }

    StudyRun batched() {
        mode = OutputMode.BATCHED;
        return this;
    }

    StudyRun outputPath(String path) {
        outputPath = path;
        return this;
    }

    /** Trains up to this iteration, and simulates. */
    public StudyRun run(int iterations) throws IOException {
        train(iterations);
        if (simulates) {
            simulate();
        }
        return this;
    }

    StudyRun train(int iterations) throws IOException {
        results().claim().close();
        results().begin(training.policy());
        List<Stopping.Rule> rules = new ArrayList<>(List.of(new Stopping.IterationLimit(iterations)));
        if (enumerated) {
            rules.add(new Stopping.Gap(0.01, 1e-7));
        }
        Termination termination = training.until(new Stopping(rules, false));
        TrainingRun run = new TrainingRun(PolicyMode.FRESH, Instant.now(), termination, training.effort());
        results().writeTraining(training.policy(), run);
        return this;
    }

    void simulate() throws IOException {
        simulate(() -> {});
    }

    /** Writes the scenarios that the directory lacks. */
    void simulate(Runnable onceOpen) throws IOException {
        Policy policy = training.policy();
        StageProblems problems = new StageProblems(study, policy, CutSelectionSettings.OFF.lazy());
        SimulatedProblems simulated = policyType == PolicyType.OUTER
                ? SimulatedProblems.outer(problems)
                : SimulatedProblems.inner(problems, new InnerBoundSettings(1, 1, null, 1));
        try (WorkerPool workers = new WorkerPool(new SingleProcess(), threads, RetryLimits.DEFAULT, () -> false)) {
            SimulationOutput files = results().simulation(policy, workers::effort);
            BitSet missing = files.open();
            onceOpen.run();
            try (ScenarioWriter writer = files.writer(() -> {})) {
                new Simulator(study, simulated, loaded().simulationSampler(), policy, scenarios)
                        .run(workers, missing, writer);
            }
            files.finish();
        }
    }

    RunResults results() {
        RunEnvironment environment = new RunEnvironment("1.2.3", "1.12.0", 1, new SingleProcess().topology(), threads);
        return new RunResults(output, loaded(), environment);
    }

    private LoadedCase loaded() {
        Stopping stopping = new Stopping(List.of(new Stopping.IterationLimit(50)), false);
        Config config = new Config(
                true,
                new TrainingSettings(
                        4,
                        false,
                        stopping,
                        Acceleration.DEFAULT,
                        CutSelectionSettings.OFF,
                        null,
                        RetryLimits.DEFAULT,
                        false),
                ScenarioSettings.DEFAULT,
                PolicySettings.DEFAULT,
                new SimulationSettings(
                        simulates,
                        scenarios,
                        enumerated,
                        policyType,
                        SimulationSettings.CutSet.ACTIVE,
                        outputPath,
                        mode,
                        4),
                new Config.Exports(false, false));
        return new LoadedCase(
                Path.of("A <study>"), Dialect.CLASSIC, study, config, inSample(seed), List.of(), reporting, List.of());
    }

    /** A sampler that picks among the openings serves any study, so that of an example will do. */
    private static StochasticModel inSample(long seed) {
        Path example = Path.of(System.getProperty("jusante.root"), "examples", "first-cascade");
        LoadOptions options = new LoadOptions(List.of("training.tree_seed=" + seed), false, null, null);
        return MODELS.computeIfAbsent(
                seed, _ -> CaseLoader.load(example, options).loaded().stochastic());
    }

    @Override
    public void close() {
        training.close();
    }
}
