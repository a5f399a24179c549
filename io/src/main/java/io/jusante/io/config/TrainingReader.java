package io.jusante.io.config;

import io.jusante.engine.settings.Acceleration;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import org.jspecify.annotations.Nullable;

/** Reads the options that steer training. */
final class TrainingReader {

    private static final int MOST_FORWARD_PASSES = 100_000;
    private static final int FIRST_INNER_BOUND_ITERATION = 10;
    private static final int INNER_BOUND_INTERVAL = 5;

    private TrainingReader() {}

    static TrainingSettings read(
            JsonValue root, Dialect dialect, @Nullable Integer maxIterations, boolean keepAllStates) {
        JsonValue training = root.get("training");
        JsonValue passes = Options.pathCount(training, "forward_passes", dialect);
        int forwardPasses = Options.samplesPaths(training) ? passes.integer(Limit.between(1, MOST_FORWARD_PASSES)) : 1;
        checkAlgorithmVariants(training, dialect);
        training.ignore("parallelism");
        return new TrainingSettings(
                forwardPasses,
                StoppingReader.read(training, dialect, maxIterations),
                training.get("accelerated").boolOr(true) ? Acceleration.DEFAULT : Acceleration.NONE,
                CutSelectionReader.read(training.get("cut_selection"), dialect, forwardPasses),
                innerBound(root.get("upper_bound_evaluation")),
                retries(training.get("solver")),
                keepAllStates);
    }

    private static void checkAlgorithmVariants(JsonValue training, Dialect dialect) {
        JsonValue formulation = training.get("cut_formulation");
        if (KeyRules.classicOnly(formulation, dialect, "remove it")
                && formulation.choice("single", "multi").equals("multi")) {
            KeyRules.noEffect(formulation, "Jusante makes one cut per trial point, which reaches the same optimum");
        }
        JsonValue forwardPass = training.get("forward_pass");
        if (KeyRules.classicOnly(forwardPass, dialect, "remove it")
                && !forwardPass.get("type").textOr("default").equalsIgnoreCase("default")) {
            KeyRules.noEffect(forwardPass.get("type"), "there is one kind of forward pass; see scenario_source");
        }
    }

    private static RetryLimits retries(JsonValue solver) {
        solver.ignore("forward", "backward");
        return new RetryLimits(
                solver.get("retry_max_attempts").integerOr(RetryLimits.DEFAULT.maxAttempts(), Limit.NON_NEGATIVE),
                solver.get("retry_time_budget_seconds")
                        .numberOr(RetryLimits.DEFAULT.budgetSeconds(), Limit.NON_NEGATIVE),
                solver.get("backend").choiceOr("auto", "auto", "highs").equals("highs"));
    }

    private static @Nullable InnerBoundSettings innerBound(JsonValue evaluation) {
        JsonValue lipschitz = evaluation.get("lipschitz");
        lipschitz.get("mode").choiceOr("auto", "auto");
        InnerBoundSettings settings = new InnerBoundSettings(
                evaluation.get("initial_iteration").integerOr(FIRST_INNER_BOUND_ITERATION, Limit.NON_NEGATIVE),
                evaluation.get("interval_iterations").integerOr(INNER_BOUND_INTERVAL, Options.COUNT),
                lipschitz.get("fallback_value").optionalNumber(Limit.POSITIVE).orElse(null),
                lipschitz.get("scale_factor").numberOr(1, Limit.POSITIVE));
        if (!evaluation.get("enabled").boolOr(false)) {
            return null;
        }
        if (settings.lipschitzScale() < 1) {
            lipschitz.get("scale_factor").warning("weak-lipschitz", "is below 1, so the upper bound is not guaranteed");
        }
        return settings;
    }
}
