package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.parallel.Effort;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.simulation.GroupResults;
import io.jusante.engine.simulation.SimulatedProblems;
import io.jusante.engine.simulation.Simulator;
import io.jusante.engine.stage.StageProblems;
import io.jusante.engine.stage.Stopped;
import io.jusante.io.bounds.Caveat;
import io.jusante.io.bounds.Figure;
import io.jusante.io.bounds.Premises;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Outline;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.Basis;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.Sha256;
import io.jusante.policy.StagePolicy;
import io.jusante.policy.directory.Reasons;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;

/** One run's share of a simulation: it finds what is missing, simulates that and closes the directory. */
final class SimulationRun {
    private static final InnerBoundSettings DERIVED_SLOPES = new InnerBoundSettings(1, 1, null, 1);

    private final SimulationDirectory directory;
    private final LoadedCase loaded;
    private final SimulationSettings settings;
    private final RunEnvironment environment;
    private final Policy policy;
    private final Crew crew;
    private final DigestLayout layout;
    private final Instant startedAt = Instant.now();
    private final Effort effortBefore;
    private boolean claimed;
    private int reused;
    private int writtenHere;

    SimulationRun(
            SimulationDirectory directory, LoadedCase loaded, RunEnvironment environment, Policy policy, Crew crew) {
        this.directory = directory;
        this.loaded = loaded;
        this.environment = environment;
        this.policy = policy;
        this.crew = crew;
        settings = loaded.config().simulation();
        layout = new DigestLayout(Outline.of(loaded.study(), loaded.reporting()), DigestFile.Format.CURRENT);
        effortBefore = crew.effort();
    }

    /** Says whether the simulation is complete, which it is unless it was stopped on request. */
    boolean run(SimulationProgress progress) throws IOException {
        Simulator simulator =
                new Simulator(loaded.study(), problems(), loaded.simulationSampler(), policy, settings.scenarios());
        try {
            BitSet missing = BitSet.valueOf(onFirstRank(() -> open().toByteArray()));
            reused = settings.scenarios() - missing.cardinality();
            progress.scenariosDone(reused, settings.scenarios());
            simulate(simulator, missing, progress);
            onFirstRank(this::finish);
            progress.scenariosDone(settings.scenarios(), settings.scenarios());
            return true;
        } catch (Stopped stopped) {
            if (crew.rank() == 0) {
                // The stop may have come before the directory was claimed. There is no time to check every table.
                claim();
                recordProgress(directory.digestedScenarios(settings.scenarios(), layout));
            }
            return false;
        }
    }

    /** Throws PolicyException if the policy lacks what the case wants simulated. */
    static void requireFit(LoadedCase loaded, Policy policy) {
        if (loaded.config().simulation().policyType() == SimulationSettings.PolicyType.OUTER) {
            return;
        }
        Study study = loaded.study();
        for (int stage = 0; stage < study.stageCount(); stage++) {
            if (study.horizon().next(stage) != Horizon.END
                    && policy.stage(stage).vertices().isEmpty()) {
                throw new PolicyException("simulation.policy_type is \"inner\", but the policy has no vertices."
                        + " Train with upper_bound_evaluation.enabled, up to its initial_iteration at least,"
                        + " or simulate with \"outer\".");
            }
        }
    }

    private SimulatedProblems problems() {
        Study study = loaded.study();
        TrainingSettings training = loaded.config().training();
        StageProblems problems =
                new StageProblems(study, policy, training.cutSelection().lazy());
        if (settings.policyType() == SimulationSettings.PolicyType.OUTER) {
            return SimulatedProblems.outer(problems);
        }
        requireFit(loaded, policy);
        return SimulatedProblems.inner(problems, Objects.requireNonNullElse(training.innerBound(), DERIVED_SLOPES));
    }

    /** Claims the directory for this simulation, and gives the scenarios that it lacks. */
    private BitSet open() throws IOException {
        claim();
        BitSet scenarios = directory.completeScenarios(settings.scenarios(), layout);
        recordProgress(scenarios);
        scenarios.flip(0, settings.scenarios());
        return scenarios;
    }

    /** Only once, since the manifest hashes every cut. */
    private void claim() throws IOException {
        if (claimed) {
            return;
        }
        Manifest manifest = manifest();
        if (Manifest.readIfSound(directory)
                .filter(manifest::isOfTheSameSimulationAs)
                .isEmpty()) {
            directory.discard();
            manifest.write(directory);
        }
        claimed = true;
    }

    private void recordProgress(BitSet written) throws IOException {
        OutputFiles.writeJson(directory.metadata(), metadata(written.cardinality(), false));
    }

    private void simulate(Simulator simulator, BitSet missing, SimulationProgress progress) {
        GroupResults groups =
                new GroupResults(loaded.study(), loaded.reporting().accounts());
        ScenarioFiles files = new ScenarioFiles(directory, loaded.study(), layout, groups);
        ScenarioWriter.Destination counted = (scenario, cost, tables) -> {
            files.write(scenario, cost, tables);
            countWritten(progress);
        };
        long heapBytes = Runtime.getRuntime().maxMemory();
        try (ScenarioWriter writer = new ScenarioWriter(counted, settings, crew.threads(), heapBytes)) {
            simulator.run(crew, missing, writer);
            // One task per rank, so that all learn of a last write that fails, and none goes on before the others.
            crew.map(crew.ranks(), (_, _) -> flushed(writer), Codec.BYTES);
        }
    }

    private static byte[] flushed(ScenarioWriter writer) {
        writer.flush();
        return new byte[0];
    }

    private synchronized void countWritten(SimulationProgress progress) {
        writtenHere++;
        long estimate = reused + (long) writtenHere * crew.ranks();
        if (estimate < settings.scenarios()) {
            progress.scenariosDone((int) estimate, settings.scenarios());
        }
    }

    private byte[] finish() throws IOException {
        int total = settings.scenarios();
        BitSet written = directory.digestedScenarios(total, layout);
        if (written.cardinality() < total) {
            throw new IOException(("%s holds only %d of the %d scenarios that were written."
                            + " All ranks must share the output directory, and nothing else may change it.")
                    .formatted(directory.root(), written.cardinality(), total));
        }
        ObjectNode metadata = metadata(total, true);
        Optional<StoredSimulation> stored = StoredSimulation.of(directory, layout, total, written);
        if (stored.isPresent()) {
            putCost(metadata.putObject("cost"), stored.get().reportedCosts());
            putCost(metadata.putObject("horizon_cost"), stored.get().horizonCosts());
        }
        metadata.set(
                MissedLimits.KEY,
                MissedLimitTally.of(directory, total, loaded.study().system()));
        if (stored.isPresent()) {
            putPremises(metadata, Estimate.of(stored.get().horizonCosts()));
        }
        OutputFiles.writeJson(directory.metadata(), metadata);
        OutputFiles.markSuccess(directory.root());
        return new byte[0];
    }

    private void putPremises(ObjectNode metadata, Estimate cost) {
        boolean missed = !new MissedLimits(metadata).limits().isEmpty();
        Premises premises = Premises.of(loaded.study(), loaded.config(), policy)
                .afterSimulation(cost.mean(), cost.deviation(), cost.count(), missed);
        metadata.put("mean_is_upper_bound", premises.holds(Figure.SIMULATED_COST));
        boolean hasGap =
                premises.hasGapTo(Figure.SIMULATED_COST) && !policy.history().isEmpty();
        metadata.put(
                "gap_percent",
                hasGap ? Double.valueOf(Gap.percent(policy.history().getLast().lowerBound(), cost.mean())) : null);
        StoredBounds.putCaveats(metadata, premises.caveats().stream().filter(Caveat::isOfSimulation));
    }

    private static void putCost(ObjectNode node, double[] costs) {
        Estimate cost = Estimate.of(costs);
        node.put("mean", cost.mean()).put("std", cost.deviation()).put("half_width_95", cost.halfWidth());
    }

    private Manifest manifest() {
        Sha256 inputs = new Sha256().addText(CaseFingerprint.ofSimulation(loaded));
        inputs.addText(environment.version()).addText(environment.solverVersion());
        // Starting bases decide between equally good solutions, and a checkpoint may have been saved without them.
        for (StagePolicy stage : policy.stages()) {
            for (Basis basis : stage.bases().values()) {
                inputs.addBytes(ByteBuffer.wrap(basis.columns())).addBytes(ByteBuffer.wrap(basis.rows()));
            }
        }
        return new Manifest(
                Manifest.FORMAT_VERSION,
                Manifest.identify(policy),
                inputs.finish(),
                settings.scenarios(),
                layout.file().format(),
                layout.outline());
    }

    private ObjectNode metadata(int completed, boolean complete) {
        ObjectNode metadata =
                PhaseMetadata.of(environment, startedAt, complete, crew.effort().minus(effortBefore));
        metadata.put("currency", loaded.reporting().currency().label());
        metadata.put("policy_type", Wording.key(settings.policyType()));
        metadata.putObject("scenarios")
                .put("total", settings.scenarios())
                .put("completed", completed)
                .put("failed", 0)
                .put("reused", reused);
        int reported = layout.outline().steps().size();
        metadata.putObject("stages")
                .put("total", reported + layout.outline().unreportedSteps())
                .put("reported", reported);
        return metadata;
    }

    private interface FileWork {
        byte[] run() throws IOException;
    }

    /** Every rank gets the result, or the failure. */
    private byte[] onFirstRank(FileWork work) {
        return crew.map(
                        1,
                        (_, _) -> {
                            try {
                                return work.run();
                            } catch (IOException failure) {
                                String message = "cannot write the simulation to " + directory.root() + ": "
                                        + Reasons.of(failure);
                                throw new UncheckedIOException(message, new IOException(message, failure));
                            }
                        },
                        Codec.BYTES)
                .getFirst();
    }
}
