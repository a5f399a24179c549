package io.jusante.io.schema;

import static io.jusante.io.options.Dialect.CLASSIC;
import static io.jusante.io.schema.Key.inert;
import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.refused;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.BOOLEAN;
import static io.jusante.io.schema.Shapes.COUNT;
import static io.jusante.io.schema.Shapes.EMPTY;
import static io.jusante.io.schema.Shapes.INDEX;
import static io.jusante.io.schema.Shapes.POSITIVE;
import static io.jusante.io.schema.Shapes.TEXT;
import static io.jusante.io.schema.Shapes.byFormat;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;

import io.jusante.engine.model.NegativeInflows;
import io.jusante.io.config.SimulationSettings;
import io.jusante.io.options.PolicyMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code config.json}. */
final class ConfigShape {
    private ConfigShape() {}

    static Shape config() {
        return object(
                required("training", TrainingShape.training(), "How the policy is trained."),
                optional("simulation", simulation(), "How the policy is simulated."),
                optional("modeling", modeling(), "Choices of the stage model."),
                optional("estimation", estimation(), "How the inflow model is fitted to history."),
                optional("policy", policy(), "Where the policy is kept, and what a run starts from."),
                optional(
                        "upper_bound_evaluation",
                        upperBound(),
                        "The inner approximation, which bounds the cost from above."),
                optional("reporting", reporting(), "How results are shown."),
                optional("exports", exports(), "Further outputs."),
                optional("state_space", object(refused("inflow_lag_depth").only(CLASSIC)), "Not supported."));
    }

    private static Shape simulation() {
        Key scenarios = optional("num_scenarios", INDEX, "Scenarios to simulate (default 2000).");
        return object(
                optional("enabled", BOOLEAN, "Whether to simulate (default false)."),
                scenarios,
                TrainingShape.selection(scenarios),
                optional(
                        "scenario_source",
                        TrainingShape.scenarioSource(inert("openings")),
                        "Replaces that of training as a whole."),
                optional("io_channel_capacity", COUNT, "Finished scenarios that may wait to be written."),
                optional("policy_type", oneOf(SimulationSettings.PolicyType.class), "Cuts (outer) or vertices (inner).")
                        .only(CLASSIC),
                optional("output_path", TEXT, "The directory of the simulation's results.")
                        .only(CLASSIC),
                optional("output_mode", oneOf("streaming", "batched"), "When results are written.")
                        .only(CLASSIC),
                inert("solver"),
                refused("cut_set"));
    }

    private static Shape reporting() {
        return object(
                optional("currency", TEXT, "The label of money, such as R$ (default $)."),
                optional(
                        "last_stage_id", Shapes.INTEGER, "Later stages stay out of the expected cost and the report."));
    }

    private static Shape modeling() {
        Shape negativeInflows = object(
                optional("method", oneOf(NegativeInflows.class), "Default penalty."),
                inert("penalty_cost").only(CLASSIC));
        return object(
                optional("inflow_non_negativity", negativeInflows, "What becomes of a negative inflow."),
                inert("cost_scale_factor"));
    }

    private static Shape estimation() {
        Shape selection = byFormat(oneOf("pacf", "pacf_annual", "fixed"), oneOf("pacf", "pacf_annual"));
        return object(
                optional(
                        "noise",
                        oneOf("additive", "multiplicative"),
                        "multiplicative keeps inflows from going negative."),
                optional("max_order", INDEX, "The highest autoregressive order to try (default 6)."),
                optional("order_selection", selection, "pacf_annual adds a term for the past year's mean."),
                optional("min_observations_per_season", INDEX, "Fewer get a warning (default 30)."),
                optional("max_coefficient_magnitude", POSITIVE, "A season with a larger coefficient gets order 0."));
    }

    private static Shape policy() {
        Shape boundary = object(
                required("path", TEXT, "The other policy's directory."),
                required("source_stage", INDEX, "The stage whose cuts are taken."),
                optional("strict", BOOLEAN, "Not supported: it must be false."));
        Shape checkpointing = object(
                optional("enabled", BOOLEAN, "Whether to write checkpoints during training."),
                optional("initial_iteration", INDEX, "The iteration of the first checkpoint."),
                optional("interval_iterations", COUNT, "Iterations between checkpoints."),
                optional("store_basis", BOOLEAN, "Whether to keep the solver's bases, for an exact resume."),
                optional("compress", BOOLEAN, "Whether to compress the files."));
        return object(
                optional("path", TEXT, "Relative to the output directory (default ./policy)."),
                optional("mode", oneOf(PolicyMode.class), "Default fresh."),
                optional("validate_compatibility", BOOLEAN, "Whether to check a stored policy against the case.")
                        .only(CLASSIC),
                optional(
                        "boundary",
                        byFormat(boundary, EMPTY),
                        "Cuts of another policy, as the last stage's future cost."),
                optional("checkpointing", checkpointing, "Checkpoints during training."));
    }

    private static Shape upperBound() {
        Shape lipschitz = object(
                optional("mode", oneOf("auto"), "Derived from the case's costs."),
                optional("fallback_value", POSITIVE, "Used where none can be derived."),
                optional("scale_factor", POSITIVE, "A safety multiplier (default 1)."));
        return object(
                optional("enabled", BOOLEAN, "Default false."),
                optional("initial_iteration", INDEX, "The iteration of the first evaluation."),
                optional("interval_iterations", COUNT, "Iterations between evaluations."),
                optional("lipschitz", lipschitz, "The steepest that the future cost can be."));
    }

    private static Shape exports() {
        List<Key> keys = new ArrayList<>(List.of(
                optional("states", BOOLEAN, "Whether to keep every visited state in the policy."),
                optional("stochastic", BOOLEAN, "Whether to write the fitted model and the openings."),
                inert("fpha_deviation_points")));
        Stream.of("training", "cuts", "vertices", "simulation", "forward_detail", "backward_detail", "compression")
                .forEach(name -> keys.add(inert(name).only(CLASSIC)));
        return object(keys);
    }
}
