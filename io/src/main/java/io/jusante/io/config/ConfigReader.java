package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.refused;

import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Place;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.options.PolicyMode;
import java.util.List;
import java.util.stream.Stream;

/** Reads {@code config.json}. */
public final class ConfigReader {

    private static final Key<Boolean> STATES =
            optional("states", BOOLEAN, false, "Whether to keep every visited state in the policy.");
    private static final Key<Boolean> STOCHASTIC =
            optional("stochastic", BOOLEAN, false, "Whether to write the fitted model and the openings.");
    private static final List<Key<JsonValue>> OLD_EXPORTS = Stream.of(
                    "training", "cuts", "vertices", "simulation", "forward_detail", "backward_detail", "compression")
            .map(name -> ignored(name).classicOnly(Options.REMOVE))
            .toList();
    private static final Key<?> EXPORTS = optional(
            "exports", object(OLD_EXPORTS, STATES, STOCHASTIC, ignored("fpha_deviation_points")), "Further outputs.");
    private static final String NO_STATE_SPACE =
            "delete state_space: the inflow model and policy.boundary decide the number of lags";
    private static final Key<?> LAG_DEPTH = refused("inflow_lag_depth", "a fixed number of lags", NO_STATE_SPACE)
            .classicOnly(NO_STATE_SPACE);
    private static final Key<?> STATE_SPACE = optional("state_space", object(LAG_DEPTH), "Not supported.");
    public static final JsonFile FILE = JsonFile.of(
                    "config.json",
                    TrainingReader.SECTION,
                    SimulationReader.SECTION,
                    ScenarioSettingsReader.MODELING,
                    EstimationReader.SECTION,
                    PolicyReader.SECTION,
                    TrainingReader.UPPER_BOUND,
                    Reporting.SECTION,
                    EXPORTS,
                    STATE_SPACE)
            .required();

    private ConfigReader() {}

    /** A value that has an error is replaced by a harmless one, so that the rest of the case can still be checked. */
    public static Config read(CaseFiles files, Dialect dialect, LoadOptions options) {
        ConfigOverrides overrides = new ConfigOverrides(options.overrides(), dialect, files.findings());
        files.edit(FILE.name(), overrides::applyTo);
        Integer maxIterations = options.maxIterations();
        if (maxIterations != null && maxIterations < 1) {
            files.findings().error("bad-override", Place.of("--max-iterations " + maxIterations), "must be at least 1");
        }
        JsonValue root = files.json(FILE);
        Config config = config(root, dialect, options);
        Reporting.section(root);
        overrides.rejectUnknownKeys(root, files.knownPaths(FILE.name()));
        return config;
    }

    private static Config config(JsonValue root, Dialect dialect, LoadOptions options) {
        boolean trainingEnabled = root.get(TrainingReader.SECTION).required().read(TrainingReader.ENABLED);
        Config.Exports exports = exports(root.get(EXPORTS));
        TrainingSettings training = TrainingReader.read(root, dialect, options.maxIterations(), exports.states());
        SimulationSettings simulation = SimulationReader.read(root.get(SimulationReader.SECTION));
        if (!trainingEnabled && !simulation.enabled()) {
            root.warning("nothing-to-do", "training and simulation are both disabled", "enable one of them");
        }
        if (trainingEnabled && simulation.enabled() && training.enumerated() != simulation.enumerated()) {
            warnOfMixedMethods(root, training.enumerated());
        }
        PolicySettings policy = PolicyReader.read(root.get(PolicyReader.SECTION), options.mode());
        if (trainingEnabled && simulation.enabled() && simulation.policyType() == SimulationSettings.PolicyType.INNER) {
            requireVertices(
                    root.get(SimulationReader.SECTION).get(SimulationReader.POLICY_TYPE), training, policy.mode());
        }
        root.get(STATE_SPACE).check(LAG_DEPTH);
        ScenarioSettings scenarios = ScenarioSettingsReader.read(root, options.cobreCompat());
        return new Config(trainingEnabled, training, scenarios, policy, simulation, exports);
    }

    private static void warnOfMixedMethods(JsonValue root, boolean trainingEnumerated) {
        String rule = "mixed-selection";
        if (trainingEnumerated) {
            TrainingReader.PASSES
                    .method(root.get(TrainingReader.SECTION))
                    .warning(
                            rule,
                            "is enumerated, but the simulation is sampled, so its mean is only an estimate",
                            "set simulation.selection.method to enumerated too");
        } else {
            SimulationReader.SCENARIOS
                    .method(root.get(SimulationReader.SECTION))
                    .warning(
                            rule,
                            "is enumerated, but training is sampled, so it may miss nodes and has no exact upper bound",
                            "set training.selection.method to enumerated too");
        }
    }

    /** Otherwise the lack of vertices would show only once training has ended. */
    private static void requireVertices(JsonValue policyType, TrainingSettings training, PolicyMode mode) {
        String rule = "inner-without-vertices";
        InnerBoundSettings bound = training.innerBound();
        if (bound == null) {
            policyType.error(
                    rule,
                    "is inner, but training builds no inner approximation",
                    "set upper_bound_evaluation.enabled to true");
            return;
        }
        int first = bound.initialIteration() > 0 ? bound.initialIteration() : bound.intervalIterations();
        int last = training.stopping().lastIteration();
        if (first > last) {
            String message =
                    "is inner, but training ends at iteration %d and builds its first inner approximation at %d"
                            .formatted(last, first);
            String remedy = "lower upper_bound_evaluation.initial_iteration, or train longer";
            if (mode == PolicyMode.FRESH) {
                policyType.error(rule, message, remedy);
            } else {
                policyType.warning(rule, message + ", so the stored policy must have one", remedy);
            }
        }
    }

    private static Config.Exports exports(JsonValue exports) {
        OLD_EXPORTS.forEach(exports::check);
        return new Config.Exports(exports.read(STATES), exports.read(STOCHASTIC));
    }
}
