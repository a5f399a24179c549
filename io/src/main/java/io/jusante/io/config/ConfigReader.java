package io.jusante.io.config;

import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.config.PolicySettings.Checkpointing;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Place;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.options.PolicyMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads {@code config.json}. */
public final class ConfigReader {

    static final String FILE = "config.json";
    private static final String REMOVE = "remove it";
    private static final int MOST_SCENARIOS = 10_000_000;
    private static final List<String> OLD_EXPORTS =
            List.of("training", "cuts", "vertices", "simulation", "forward_detail", "backward_detail", "compression");

    private final Dialect dialect;
    private final LoadOptions options;

    private ConfigReader(Dialect dialect, LoadOptions options) {
        this.dialect = dialect;
        this.options = options;
    }

    /** A value that has an error is replaced by a harmless one, so that the rest of the case can still be checked. */
    public static Config read(CaseFiles files, Dialect dialect, LoadOptions options) {
        ConfigOverrides overrides = new ConfigOverrides(options.overrides(), dialect, files.findings());
        files.edit(FILE, overrides::applyTo);
        Integer maxIterations = options.maxIterations();
        if (maxIterations != null && maxIterations < 1) {
            files.findings().error("bad-override", Place.of("--max-iterations " + maxIterations), "must be at least 1");
        }
        JsonValue root = files.requiredJson(FILE);
        Config config = new ConfigReader(dialect, options).config(root);
        Reporting.section(root);
        overrides.rejectUnknownKeys(root, files.knownPaths(FILE));
        return config;
    }

    private Config config(JsonValue root) {
        boolean trainingEnabled = root.get("training").required().get("enabled").boolOr(true);
        Config.Exports exports = exports(root.get("exports"));
        TrainingSettings training = TrainingReader.read(root, dialect, options.maxIterations(), exports.states());
        SimulationSettings simulation = simulation(root.get("simulation"));
        if (!trainingEnabled && !simulation.enabled()) {
            root.warning("nothing-to-do", "training and simulation are both disabled", "enable one of them");
        }
        PolicySettings policy = policy(root.get("policy"));
        if (trainingEnabled && simulation.enabled() && simulation.policyType() == SimulationSettings.PolicyType.INNER) {
            requireVertices(root.get("simulation").get("policy_type"), training, policy.mode());
        }
        JsonValue lagDepth = root.get("state_space").get("inflow_lag_depth");
        if (KeyRules.classicOnly(lagDepth, dialect, REMOVE)) {
            KeyRules.refuseIfUsed(lagDepth, "a fixed number of lags", "remove it: the inflow model's order decides");
        }
        ScenarioSettings scenarios = ScenarioSettingsReader.read(root, dialect, options.cobreCompat());
        return new Config(trainingEnabled, training, scenarios, policy, simulation, exports);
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

    private Config.Exports exports(JsonValue exports) {
        OLD_EXPORTS.forEach(key -> KeyRules.classicOnly(exports.get(key), dialect, REMOVE));
        exports.ignore("fpha_deviation_points");
        return new Config.Exports(
                exports.get("states").boolOr(false), exports.get("stochastic").boolOr(false));
    }

    private PolicySettings policy(JsonValue policy) {
        PolicySettings defaults = PolicySettings.DEFAULT;
        JsonValue validate = policy.get("validate_compatibility");
        KeyRules.classicOnly(validate, dialect, "remove it: a policy is always checked");
        PolicyMode written = policy.get("mode").choiceOr(defaults.mode());
        if (written == PolicyMode.WARM_START && options.mode() == PolicyMode.AUTO) {
            policy.get("mode")
                    .warning(
                            "warm-start-replaced",
                            "is warm_start, but --mode auto replaces it, and only resumes or starts fresh",
                            "unless that is done, first run with --mode warm_start --max-iterations 1");
        }
        return new PolicySettings(
                Options.pathOr(policy.get("path"), defaults.path()),
                Objects.requireNonNullElse(options.mode(), written),
                validate.boolOr(defaults.validateCompatibility()),
                boundary(policy.get("boundary")),
                checkpointing(policy.get("checkpointing")));
    }

    private @Nullable Boundary boundary(JsonValue boundary) {
        if (dialect.isCurrent()) {
            KeyRules.refuseIfUsed(boundary, "boundary cuts in the current format, which picks them by date", null);
            return null;
        }
        KeyRules.refuseIfUsed(boundary.get("strict"), "strict boundary cuts", REMOVE);
        return boundary.map(given -> new Boundary(
                        Options.pathOr(given.get("path").required(), ""),
                        given.get("source_stage").integer(Limit.NON_NEGATIVE)))
                .orElse(null);
    }

    private static Checkpointing checkpointing(JsonValue checkpointing) {
        Checkpointing defaults = Checkpointing.DEFAULT;
        return new Checkpointing(
                checkpointing.get("enabled").boolOr(defaults.enabled()),
                checkpointing
                        .get("initial_iteration")
                        .optionalInteger(Limit.NON_NEGATIVE)
                        .orElse(null),
                checkpointing
                        .get("interval_iterations")
                        .optionalInteger(Options.COUNT)
                        .orElse(null),
                checkpointing.get("store_basis").boolOr(defaults.storeBasis()),
                checkpointing.get("compress").boolOr(defaults.compress()));
    }

    private SimulationSettings simulation(JsonValue simulation) {
        SimulationSettings defaults = SimulationSettings.DEFAULT;
        for (String key : List.of("policy_type", "output_path", "output_mode")) {
            KeyRules.classicOnly(simulation.get(key), dialect, REMOVE);
        }
        KeyRules.refuseIfUsed(simulation.get("cut_set"), "a choice of the cuts that simulation loads", REMOVE);
        simulation.ignore("solver");
        Options.samplesPaths(simulation);
        boolean enabled = simulation.get("enabled").boolOr(defaults.enabled());
        Limit scenarios = Limit.between(enabled ? 1 : 0, MOST_SCENARIOS);
        return new SimulationSettings(
                enabled,
                Options.pathCount(simulation, "num_scenarios", dialect).integerOr(defaults.scenarios(), scenarios),
                simulation.get("policy_type").choiceOr(defaults.policyType()),
                simulation
                        .get("output_path")
                        .map(path -> Options.pathOr(path, ""))
                        .orElse(null),
                simulation.get("output_mode").choiceOr(defaults.outputMode()),
                simulation.get("io_channel_capacity").integerOr(defaults.ioChannelCapacity(), Options.COUNT));
    }
}
