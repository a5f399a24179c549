package io.jusante.io.policy.fingerprint;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.CutSelectionSettings.Lazy;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.io.config.Config;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.LoadedCase;
import io.jusante.policy.metadata.Fingerprint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What of a case decides the course of training. Left out, so that a resumed run may change them: stopping rules, retry
 * limits, exports, the policy's path, mode and checkpointing, all of the simulation, and how results are reported.
 *
 * <p>The parts' names are stored in checkpoints, and shown to users. A part that is empty is left out, so that later
 * releases can add parts.
 */
public final class CaseFingerprint {
    static final String TREE_SEED = "training.tree_seed";
    static final String SCENARIO_SOURCE = "training.scenario_source";
    static final String OPENINGS_SOURCE = "training.scenario_source.openings.source";
    static final String NEGATIVE_INFLOWS = "modeling.inflow_non_negativity.method";
    static final String ESTIMATION = "estimation";
    static final String BOUNDARY = "policy.boundary";

    static final String HYDROS = "hydros";
    static final String LOADS = "loads";
    static final String AVAILABILITY = "non-controllable availability";
    static final String PAST_INFLOWS = "past inflows";
    static final String OPENING_COUNTS = "number of openings";
    static final String INFLOW_MODEL = "inflow model";
    static final String OPENINGS = "openings";
    static final String PATHS = "forward scenarios";

    private CaseFingerprint() {}

    public static Fingerprint of(LoadedCase loaded) {
        Uncertainty uncertainty = loaded.study().uncertainty();
        Map<String, String> draws = Map.of(
                OPENINGS, RecordDigest.of(byStage(uncertainty, StageUncertainty::openings)),
                PATHS, RecordDigest.of(loaded.trainingSampler()));
        return new Fingerprint(configOf(loaded.config()), systemOf(loaded.study()), draws);
    }

    /** One digest of everything, the settings left out above included, on which the ranks of a run must agree. */
    public static String whole(LoadedCase loaded) {
        return RecordDigest.ofUnstored(List.of(
                loaded.study(),
                loaded.config(),
                loaded.reporting(),
                loaded.trainingSampler(),
                loaded.simulationSampler()));
    }

    /** One digest of all that decides, with the policy, what a simulation gives. */
    public static String ofSimulation(LoadedCase loaded) {
        Config config = loaded.config();
        // Earlier releases knew only the active cuts, and their digests must stay.
        boolean allCuts = config.simulation().cutSet() == SimulationSettings.CutSet.ALL;
        return RecordDigest.of(Arrays.asList(
                withBoundaryOnlyIfItKeepsWater(loaded.study()),
                loaded.simulationSampler(),
                config.simulation().scenarios(),
                allCuts ? "all cuts" : config.simulation().policyType(),
                config.training().cutSelection().lazy(),
                config.training().innerBound(),
                loaded.reporting().lastStage(),
                loaded.reporting().accounts()));
    }

    private static Map<String, String> configOf(Config config) {
        TrainingSettings training = config.training();
        ScenarioSettings scenarios = config.scenarios();
        Map<String, String> parts = new HashMap<>();
        parts.put("training.forward_passes", Integer.toString(training.forwardPasses()));
        parts.put("training.cut_selection", RecordDigest.of(withoutDefaultTuning(training.cutSelection())));
        parts.put(TREE_SEED, Long.toString(scenarios.treeSeed()));
        parts.put(SCENARIO_SOURCE, RecordDigest.of(scenarios.training()));
        parts.put(NEGATIVE_INFLOWS, Wording.key(scenarios.negativeInflows()));
        parts.put(ESTIMATION, RecordDigest.of(shapingTheModel(scenarios.estimation())));
        if (training.enumerated()) {
            parts.put("training.selection.method", "enumerated");
        }
        if (scenarios.openingsFromFile()) {
            parts.put(OPENINGS_SOURCE, "file");
        }
        putUnlessEmpty(parts, "upper_bound_evaluation", training.innerBound());
        putUnlessEmpty(parts, BOUNDARY, config.policy().boundary());
        return parts;
    }

    /** A later release may tune row generation otherwise, which is no change of the user's config. */
    private static CutSelectionSettings withoutDefaultTuning(CutSelectionSettings settings) {
        boolean untuned =
                settings.lazy().equals(Lazy.DEFAULT) || settings.lazy().equals(Lazy.DYNAMIC);
        Lazy lazy = untuned ? new Lazy(0, 0, null, 0) : settings.lazy();
        return new CutSelectionSettings(
                settings.method(),
                settings.checkFrequency(),
                settings.tolerance(),
                settings.activityTolerance(),
                settings.maxActivePerStage(),
                lazy,
                settings.lookbackIterations());
    }

    /** Where rounding to constants matters, the inflow model shows it. */
    private static EstimationSettings shapingTheModel(EstimationSettings settings) {
        return new EstimationSettings(
                settings.maxOrder(),
                settings.annualTerm(),
                0,
                settings.maxCoefficient(),
                settings.multiplicative(),
                false);
    }

    private static Map<String, String> systemOf(Study study) {
        PowerSystem system = study.system();
        Uncertainty uncertainty = study.uncertainty();
        Map<String, String> parts = new HashMap<>();
        // The boundary counts as config.
        putUnlessEmpty(parts, "stages", study.horizon().withBoundary(false));
        if (keepsWaterPastHorizon(study)) {
            parts.put("water in transit past the horizon", "kept");
        }
        putUnlessEmpty(parts, "policy graph", study.nodes());
        Kinds.ALL.forEach(kind -> putUnlessEmpty(parts, kind.names().plural(), system.all(kind.type())));
        putUnlessEmpty(
                parts,
                "post-study stages",
                system.all(Thermal.class).stream()
                        .flatMap(thermal -> thermal.postStudy().stream())
                        .toList());
        putUnlessEmpty(parts, "generic constraints", system.constraints());
        putUnlessEmpty(parts, "initial conditions", study.initial());
        // The hydros hold it too, but it comes from another file.
        putUnlessEmpty(
                parts,
                "initial water in transit",
                system.hydros().stream()
                        .flatMap(hydro -> hydro.inTransitHm3().stream())
                        .toList());
        putUnlessEmpty(parts, LOADS, byStage(uncertainty, StageUncertainty::loads));
        putUnlessEmpty(parts, AVAILABILITY, byStage(uncertainty, StageUncertainty::availabilities));
        putUnlessEmpty(
                parts,
                OPENING_COUNTS,
                byStage(uncertainty, stage -> stage.openings().size()));
        putUnlessEmpty(parts, PAST_INFLOWS, Arrays.asList(uncertainty.initialMemory()));
        putUnlessEmpty(parts, INFLOW_MODEL, byStage(uncertainty, stage -> List.of(stage.inflow(), stage.transition())));
        return parts;
    }

    /** The one way in which a boundary changes the stages' LPs, besides its cuts. */
    private static boolean keepsWaterPastHorizon(Study study) {
        return study.horizon().hasBoundary()
                && study.system().hydros().stream().anyMatch(hydro -> hydro.transitLags() > 0);
    }

    private static Study withBoundaryOnlyIfItKeepsWater(Study study) {
        Horizon horizon = study.horizon().withBoundary(keepsWaterPastHorizon(study));
        return new Study(horizon, study.system(), study.initial(), study.uncertainty(), study.nodes());
    }

    private static List<?> byStage(Uncertainty uncertainty, Function<StageUncertainty, ?> part) {
        return uncertainty.stages().stream().map(part).toList();
    }

    private static void putUnlessEmpty(Map<String, String> parts, String name, @Nullable Object value) {
        if (value != null && !value.equals(List.of())) {
            parts.put(name, RecordDigest.of(value));
        }
    }
}
