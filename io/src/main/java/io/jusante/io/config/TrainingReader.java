package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.settings.Acceleration;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import org.jspecify.annotations.Nullable;

/** Reads the options that steer training. */
final class TrainingReader {

    private static final int MOST_FORWARD_PASSES = 100_000;

    static final Key<Boolean> ENABLED = optional("enabled", BOOLEAN, true, "False only simulates the stored policy.");
    static final Options.PathCount PASSES = Options.PathCount.of(optional(
            "forward_passes",
            integer(Limit.between(1, MOST_FORWARD_PASSES)),
            "Paths per iteration. Required, in training or in its selection, unless they are enumerated."));
    private static final Key<Boolean> ACCELERATED =
            optional("accelerated", BOOLEAN, true, "False gives plain SDDP: no blended states, no cheap cuts.");
    private static final Key<String> FORMULATION = optional(
                    "cut_formulation", oneOf("single", "multi"), "Cuts are always single.")
            .classicOnly(Options.REMOVE);
    private static final Key<String> PASS_TYPE = optional("type", TEXT, "default", "There is one kind.");
    private static final Key<?> FORWARD_PASS =
            optional("forward_pass", object(PASS_TYPE), "Without effect.").classicOnly(Options.REMOVE);

    private static final Key<String> BACKEND =
            optional("backend", oneOf("auto", "highs"), "auto", "highs gives HiGHS every LP, in simulation too.");
    private static final Key<Integer> RETRIES = optional(
            "retry_max_attempts", INDEX, RetryLimits.DEFAULT.maxAttempts(), "Further tries at an LP that fails.");
    private static final Key<Double> RETRY_SECONDS = optional(
            "retry_time_budget_seconds",
            AMOUNT,
            RetryLimits.DEFAULT.budgetSeconds(),
            "The time that those tries may take.");
    private static final Key<?> SOLVER = optional(
            "solver",
            object(BACKEND, RETRIES, RETRY_SECONDS, ignored("forward"), ignored("backward")),
            "What to do when an LP fails.");

    static final Key<?> SECTION = required(
            "training",
            object(
                    ENABLED,
                    PASSES.count(),
                    PASSES.selection(),
                    StoppingReader.RULES,
                    StoppingReader.MODE,
                    ScenarioSettingsReader.TREE_SEED,
                    ScenarioSettingsReader.TRAINING_SOURCE,
                    CutSelectionReader.SECTION,
                    SOLVER,
                    ACCELERATED,
                    FORMULATION,
                    FORWARD_PASS,
                    ignored("parallelism")),
            "How the policy is trained.");

    private static final Key<String> LIPSCHITZ_MODE =
            optional("mode", oneOf("auto"), "auto", "Derived from the case's costs.");
    private static final Key<Double> FALLBACK = optional("fallback_value", POSITIVE, "Used where none can be derived.");
    private static final Key<Double> SCALE = optional("scale_factor", POSITIVE, 1.0, "A safety multiplier.");
    private static final Key<?> LIPSCHITZ =
            optional("lipschitz", object(LIPSCHITZ_MODE, FALLBACK, SCALE), "The steepest that the future cost can be.");
    private static final Key<Boolean> EVALUATES = optional("enabled", BOOLEAN, false, "Whether to evaluate it.");
    private static final Key<Integer> FIRST =
            optional("initial_iteration", INDEX, 10, "The iteration of the first evaluation.");
    private static final Key<Integer> INTERVAL =
            optional("interval_iterations", COUNT, 5, "Iterations between evaluations.");
    static final Key<?> UPPER_BOUND = optional(
            "upper_bound_evaluation",
            object(EVALUATES, FIRST, INTERVAL, LIPSCHITZ),
            "The inner approximation, which bounds the cost from above.");

    private TrainingReader() {}

    static TrainingSettings read(
            JsonValue root, Dialect dialect, @Nullable Integer maxIterations, boolean keepAllStates) {
        JsonValue training = root.get(SECTION);
        int forwardPasses = PASSES.read(training, PASSES.count());
        checkAlgorithmVariants(training);
        return new TrainingSettings(
                forwardPasses,
                PASSES.isEnumerated(training),
                StoppingReader.read(training, dialect, maxIterations),
                training.read(ACCELERATED) ? Acceleration.DEFAULT : Acceleration.NONE,
                CutSelectionReader.read(training.get(CutSelectionReader.SECTION), forwardPasses),
                innerBound(root.get(UPPER_BOUND)),
                retries(training.get(SOLVER)),
                keepAllStates);
    }

    private static void checkAlgorithmVariants(JsonValue training) {
        if (training.has(FORMULATION) && training.read(FORMULATION).equals("multi")) {
            KeyRules.noEffect(
                    training.get(FORMULATION), "Jusante makes one cut per trial point, which reaches the same optimum");
        }
        JsonValue forwardPass = training.get(FORWARD_PASS);
        if (training.has(FORWARD_PASS) && !forwardPass.read(PASS_TYPE).equalsIgnoreCase("default")) {
            KeyRules.noEffect(forwardPass.get(PASS_TYPE), "there is one kind of forward pass; see scenario_source");
        }
    }

    private static RetryLimits retries(JsonValue solver) {
        return new RetryLimits(
                solver.read(RETRIES),
                solver.read(RETRY_SECONDS),
                solver.read(BACKEND).equals("highs"));
    }

    private static @Nullable InnerBoundSettings innerBound(JsonValue evaluation) {
        JsonValue lipschitz = evaluation.get(LIPSCHITZ);
        lipschitz.read(LIPSCHITZ_MODE);
        InnerBoundSettings settings = new InnerBoundSettings(
                evaluation.read(FIRST),
                evaluation.read(INTERVAL),
                lipschitz.find(FALLBACK).orElse(null),
                lipschitz.read(SCALE));
        if (!evaluation.read(EVALUATES)) {
            return null;
        }
        if (settings.lipschitzScale() < 1) {
            lipschitz.get(SCALE).warning("weak-lipschitz", "is below 1, so the upper bound is not guaranteed");
        }
        return settings;
    }
}
