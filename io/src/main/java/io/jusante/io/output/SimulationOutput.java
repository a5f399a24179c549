package io.jusante.io.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.parallel.Effort;
import io.jusante.engine.simulation.GroupResults;
import io.jusante.engine.simulation.ScenarioPaths;
import io.jusante.engine.training.RecentCosts;
import io.jusante.io.bounds.Caveat;
import io.jusante.io.bounds.Figure;
import io.jusante.io.bounds.Premises;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.NodeNames;
import io.jusante.io.output.digest.Outline;
import io.jusante.io.output.digest.Weights;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.Basis;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.Sha256;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The files of one simulation. Rank 0 {@linkplain #open opens} the directory, every rank {@linkplain #writer writes} its
 * scenarios, and rank 0 then records the {@linkplain #finish end} or the {@linkplain #recordStop stop}.
 */
public final class SimulationOutput {
    private final SimulationDirectory directory;
    private final LoadedCase loaded;
    private final SimulationSettings settings;
    private final RunEnvironment environment;
    private final Policy policy;
    private final Supplier<Effort> effort;
    private final DigestLayout layout;
    private final ScenarioPaths paths;
    private final Instant startedAt = Instant.now();
    private @Nullable Manifest claimed;
    private int reused;

    SimulationOutput(
            SimulationDirectory directory,
            LoadedCase loaded,
            RunEnvironment environment,
            Policy policy,
            Supplier<Effort> effort) {
        this.directory = directory;
        this.loaded = loaded;
        this.environment = environment;
        this.policy = policy;
        this.effort = effort;
        settings = loaded.config().simulation();
        layout = new DigestLayout(Outline.of(loaded.study(), loaded.reporting()), DigestFile.Format.CURRENT);
        paths = new ScenarioPaths(loaded.study(), loaded.simulationSampler(), policy, settings.scenarios());
    }

    public Path path() {
        return directory.root();
    }

    /** Claims the directory for this simulation, and gives the scenarios that it lacks. */
    public BitSet open() throws IOException {
        claim();
        BitSet scenarios = directory.completeScenarios(settings.scenarios(), layout);
        recordProgress(scenarios);
        reused = scenarios.cardinality();
        scenarios.flip(0, settings.scenarios());
        return scenarios;
    }

    /** The action runs after each scenario, on one of the threads that write. */
    public ScenarioWriter writer(Runnable onWritten) {
        GroupResults groups =
                new GroupResults(loaded.study(), loaded.reporting().accounts());
        ScenarioFiles files =
                new ScenarioFiles(directory, loaded.study(), layout, groups, new NodeNames(loaded.study()));
        ScenarioWriter.Destination counted = (scenario, cost, tables) -> {
            files.write(scenario, cost, tables);
            onWritten.run();
        };
        return new ScenarioWriter(
                counted,
                settings,
                environment.threadsPerRank(),
                Runtime.getRuntime().maxMemory());
    }

    /** The stop may have come before {@link #open}. There is no time to check every table. */
    public void recordStop() throws IOException {
        claim();
        recordProgress(directory.digestedScenarios(settings.scenarios(), layout));
    }

    /** Once every rank has written all its scenarios. */
    public void finish() throws IOException {
        int total = settings.scenarios();
        BitSet written = directory.digestedScenarios(total, layout);
        if (written.cardinality() < total) {
            throw new IOException(("%s holds only %d of the %d scenarios that were written."
                            + " All ranks must share the output directory, and nothing else may change it.")
                    .formatted(directory.root(), written.cardinality(), total));
        }
        ObjectNode metadata = metadata(total, true);
        Optional<StoredSimulation> stored = StoredSimulation.of(directory, claim(), written);
        Weights weights = claim().weights(written);
        metadata.set(
                MissedLimits.KEY,
                MissedLimitTally.of(directory, weights, loaded.study().system()));
        if (stored.isPresent()) {
            double[] costs = stored.get().horizonCosts();
            Estimate horizonCost = Estimate.of(costs, weights);
            putCost(metadata.putObject("cost"), Estimate.of(stored.get().reportedCosts(), weights));
            putCost(metadata.putObject("horizon_cost"), horizonCost);
            putPremises(metadata, horizonCost);
            PathTables.write(directory, paths, costs);
        }
        OutputFiles.writeJson(directory.metadata(), metadata);
        OutputFiles.markSuccess(directory.root());
    }

    /** Only once, since the manifest hashes every cut. */
    private Manifest claim() throws IOException {
        if (claimed != null) {
            return claimed;
        }
        Manifest manifest = manifest();
        if (Manifest.readIfSound(directory)
                .filter(manifest::isOfTheSameSimulationAs)
                .isEmpty()) {
            directory.discard();
            manifest.write(directory);
        }
        claimed = manifest;
        return manifest;
    }

    private void recordProgress(BitSet written) throws IOException {
        OutputFiles.writeJson(directory.metadata(), metadata(written.cardinality(), false));
    }

    private void putPremises(ObjectNode metadata, Estimate cost) {
        boolean missed = !new MissedLimits(metadata).limits().isEmpty();
        Premises premises = Premises.of(loaded.study(), loaded.config(), policy)
                .afterSimulation(
                        new RecentCosts(cost.mean(), cost.deviation(), cost.count()), cost.enumerated(), missed);
        metadata.put("mean_is_upper_bound", premises.holds(Figure.SIMULATED_COST));
        boolean hasGap =
                premises.hasGapTo(Figure.SIMULATED_COST) && !policy.history().isEmpty();
        metadata.put(
                "gap_percent",
                hasGap ? Double.valueOf(Gap.percent(policy.history().getLast().lowerBound(), cost.mean())) : null);
        StoredBounds.putCaveats(metadata, premises.caveats().stream().filter(Caveat::isOfSimulation));
    }

    private static void putCost(ObjectNode node, Estimate cost) {
        node.put("mean", cost.mean())
                .put("std", cost.deviation())
                .put("half_width_95", cost.enumerated() ? null : Double.valueOf(cost.halfWidth()));
    }

    private Manifest manifest() {
        Sha256 inputs = new Sha256().addText(CaseFingerprint.ofSimulation(loaded));
        inputs.addText(environment.version()).addText(environment.solverVersion());
        // Starting bases decide between equally good solutions, and a checkpoint may have been saved without them.
        for (NodePolicy stage : policy.pools()) {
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
                layout.outline(),
                Arrays.stream(paths.probabilities()).boxed().toList());
    }

    private int boundaryCutCount() {
        boolean finite = loaded.study().horizon().cycleStart() == null;
        return finite ? policy.pools().getLast().cuts().size() : 0;
    }

    private ObjectNode metadata(int completed, boolean complete) {
        ObjectNode metadata = PhaseMetadata.of(environment, startedAt, complete, effort.get());
        metadata.put("currency", loaded.reporting().currency().label());
        metadata.put("boundary_cuts", boundaryCutCount());
        metadata.put("policy_type", Wording.key(settings.policyType()));
        metadata.put(StoredResults.SELECTION, paths.isEnumerated() ? StoredResults.ENUMERATED : "sampled");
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
}
