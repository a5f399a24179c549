package io.jusante.io.schema;

import static io.jusante.io.options.Dialect.CLASSIC;
import static io.jusante.io.schema.Key.inert;
import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.refused;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.AMOUNT;
import static io.jusante.io.schema.Shapes.BOOLEAN;
import static io.jusante.io.schema.Shapes.COUNT;
import static io.jusante.io.schema.Shapes.INDEX;
import static io.jusante.io.schema.Shapes.INTEGER;
import static io.jusante.io.schema.Shapes.TEXT;
import static io.jusante.io.schema.Shapes.either;
import static io.jusante.io.schema.Shapes.integer;
import static io.jusante.io.schema.Shapes.list;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;
import static io.jusante.io.schema.Shapes.tagged;

import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.io.files.Limit;
import java.util.ArrayList;
import java.util.List;

/** The {@code training} section of {@code config.json}. */
final class TrainingShape {
    private TrainingShape() {}

    static Shape training() {
        Key passes = optional("forward_passes", COUNT, "Paths per iteration. Required, here or under selection.");
        Shape openings = object(optional("source", oneOf("generated", "file"), "file reads scenarios/noise_openings."));
        Shape solver = object(
                optional("backend", oneOf("auto", "highs"), "highs gives HiGHS every LP, in simulation too."),
                optional("retry_max_attempts", INDEX, "Further tries at an LP that fails."),
                optional("retry_time_budget_seconds", AMOUNT, "The time that those tries may take."),
                inert("forward"),
                inert("backward"));
        return object(
                optional("enabled", BOOLEAN, "False only simulates the stored policy."),
                passes,
                selection(passes),
                required("stopping_rules", list(stoppingRule()), "When training ends."),
                optional("stopping_mode", oneOf("any", "all"), "How many of the rules must hold (default any)."),
                optional("tree_seed", INTEGER, "The seed of the openings (default 42)."),
                optional(
                        "scenario_source",
                        scenarioSource(optional("openings", openings, "Where the openings come from.")),
                        "Where the forward paths come from."),
                optional("cut_selection", cutSelection(), "Which cuts stay in use."),
                optional("accelerated", BOOLEAN, "False gives plain SDDP: no blended states, no cheap cuts."),
                optional("solver", solver, "What to do when an LP fails."),
                optional("cut_formulation", oneOf("single", "multi"), "Cuts are always single.")
                        .only(CLASSIC),
                optional("forward_pass", object(optional("type", TEXT, "There is one kind.")), "Without effect.")
                        .only(CLASSIC),
                inert("parallelism"));
    }

    static Key selection(Key count) {
        return optional(
                "selection",
                object(optional("method", oneOf("sampled"), "Paths are always sampled."), count),
                "How many paths to take.");
    }

    static Shape scenarioSource(Key openings) {
        Shape withoutHistory =
                object(optional("scheme", oneOf("in_sample", "out_of_sample", "external"), "Default in_sample."));
        Shape years = object(required("from", INTEGER, "The first year."), required("to", INTEGER, "The last year."));

        return object(
                optional(
                        "inflow",
                        object(optional("scheme", oneOf(Scheme.class), "Default in_sample.")),
                        "The source of inflows."),
                optional("load", withoutHistory, "The source of loads."),
                optional("ncs", withoutHistory, "The source of wind and solar availability."),
                optional("seed", INTEGER, "Required unless every scheme is in_sample."),
                optional(
                        "historical_years", either(list(INTEGER), years), "The years in which historical paths start."),
                openings);
    }

    private static Shape stoppingRule() {
        return either(
                tagged("iteration_limit", "Holds after some iterations.", required("limit", INDEX, "Iterations.")),
                tagged("time_limit", "Holds after some time.", required("seconds", AMOUNT, "Wall time.")),
                tagged(
                        "bound_stalling",
                        "Holds when the lower bound has stopped rising.",
                        required("iterations", COUNT, "The window to look back over."),
                        required("tolerance", AMOUNT, "The relative change that counts as none.")),
                tagged(
                        "simulation",
                        "Holds when the bound and the simulated cost have both settled.",
                        required("replications", COUNT, "Paths per check."),
                        required("period", COUNT, "Iterations between checks."),
                        required("bound_window", COUNT, "The window over which the bound must be still."),
                        required("distance_tol", AMOUNT, "The tolerance on simulated costs."),
                        required("bound_tol", AMOUNT, "The tolerance on the bound.")));
    }

    private static Shape cutSelection() {
        Key method =
                optional("method", oneOf("level1", "lml1", "domination", "dynamic"), "Required when selection is on.");
        Key frequency = optional("check_frequency", COUNT, "Iterations between passes (default 5).");
        List<Key> tuning = List.of(
                optional("tie_tolerance", AMOUNT, "level1, lml1: how near to the best a cut must be."),
                optional("domination_tolerance", AMOUNT, "domination: the value tolerance.")
                        .alias("domination_epsilon"),
                optional("max_added_per_round", COUNT, "dynamic: cuts added at a time.")
                        .alias("nadic"),
                optional("violation_tolerance", AMOUNT, "dynamic: the violation that adds a cut."),
                optional("candidate_recency", COUNT, "dynamic: how many iterations back to look.")
                        .alias("candidate_window"),
                optional("start_iteration", INDEX, "dynamic: when it begins."),
                optional("seed_window", INDEX, "Without effect.").alias("active_window"));
        List<Key> nested = new ArrayList<>(List.of(method, frequency, refused("lookback_iterations")));
        nested.addAll(tuning);
        List<Key> flat = new ArrayList<>(List.of(
                optional("selection", object(nested), "Turns selection on."),
                optional("enabled", BOOLEAN, "Default false.").only(CLASSIC),
                method.only(CLASSIC),
                frequency.only(CLASSIC),
                optional("cut_activity_tolerance", AMOUNT, "A cut binds when its dual is larger.")
                        .alias("row_activity_tolerance"),
                optional("max_active_per_stage", INDEX, "A cap on a stage's cuts, even with selection off."),
                optional("basis_activity_window", integer(Limit.between(1, 31)), "Without effect.")
                        .only(CLASSIC),
                inert("threshold").only(CLASSIC),
                inert("memory_window").only(CLASSIC)));
        flat.addAll(tuning);
        return object(flat);
    }
}
