package io.jusante.io.schema;

import static io.jusante.io.schema.Key.optional;
import static io.jusante.io.schema.Key.required;
import static io.jusante.io.schema.Shapes.AMOUNT;
import static io.jusante.io.schema.Shapes.BOOLEAN;
import static io.jusante.io.schema.Shapes.COUNT;
import static io.jusante.io.schema.Shapes.DATE;
import static io.jusante.io.schema.Shapes.FRACTION;
import static io.jusante.io.schema.Shapes.INDEX;
import static io.jusante.io.schema.Shapes.INTEGER;
import static io.jusante.io.schema.Shapes.NO_ENTRIES;
import static io.jusante.io.schema.Shapes.POSITIVE;
import static io.jusante.io.schema.Shapes.TEXT;
import static io.jusante.io.schema.Shapes.byFormat;
import static io.jusante.io.schema.Shapes.either;
import static io.jusante.io.schema.Shapes.entries;
import static io.jusante.io.schema.Shapes.integer;
import static io.jusante.io.schema.Shapes.list;
import static io.jusante.io.schema.Shapes.number;
import static io.jusante.io.schema.Shapes.object;
import static io.jusante.io.schema.Shapes.oneOf;

import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.io.files.Limit;

/** {@code stages.json} and {@code initial_conditions.json}. */
final class StudyShapes {
    private static final Key START = required("start_date", DATE, "The first day, as YYYY-MM-DD.");
    private static final Key END = required("end_date", DATE, "The day after the last.");
    private static final Key SEASON = optional("season_id", INTEGER, "The season that it belongs to.");
    private static final Key RATE_OVERRIDE =
            optional("annual_discount_rate_override", AMOUNT, "Replaces the study's rate for this step.");

    private StudyShapes() {}

    static Shape stages() {
        return object(
                required("policy_graph", policyGraph(), "How stages follow each other."),
                required("stages", list(stage()), "The decision periods."),
                optional(
                        "pre_study_stages",
                        entries(
                                required("id", integer(Limit.between(Double.NEGATIVE_INFINITY, -1)), "Negative."),
                                START,
                                END,
                                SEASON),
                        "Earlier periods, which carry the statistics of the first lags."),
                optional("season_definitions", seasons(), "The seasons of the inflow model."),
                optional("scenario_source", oneOf(), "Belongs in config.json, under training."));
    }

    private static Shape policyGraph() {
        Shape transitions = entries(
                required("source_id", INTEGER, "The stage left."),
                required("target_id", INTEGER, "The stage reached."),
                required("probability", FRACTION, "Those that leave a stage add up to 1."),
                RATE_OVERRIDE);
        return object(
                required(
                        "type",
                        byFormat(oneOf("finite_horizon", "cyclic"), oneOf("finite_horizon")),
                        "Whether the study ends."),
                required("annual_discount_rate", AMOUNT, "A fraction per year."),
                optional("transitions", transitions, "Without any, stages follow in the order of their ids."),
                optional("nodes", NO_ENTRIES, "Not supported: it must be empty."));
    }

    private static Shape stage() {
        Shape blocks = entries(
                required("id", INDEX, "0, 1, 2, ..."),
                required("name", TEXT, "Such as peak."),
                required("hours", POSITIVE, "Its duration."));
        Shape cvar = object(
                required("alpha", number(Limit.POSITIVE_FRACTION), "The share of outcomes in the tail."),
                required("lambda", FRACTION, "The weight of the tail."));
        Shape risk =
                either(oneOf("expectation"), object(required("cvar", cvar, "Mixes the mean with the worst outcomes.")));
        Shape state = object(
                optional("storage", BOOLEAN, "Storage is always a state."),
                optional("inflow_lags", BOOLEAN, "Lags are states whenever the inflow model has them."));
        return object(
                required("id", INDEX, "Unique."),
                START,
                END,
                SEASON,
                required("blocks", blocks, "The load levels."),
                required("num_openings", COUNT, "Openings of the backward pass.")
                        .alias("num_scenarios"),
                optional("block_mode", oneOf("parallel", "chronological"), "Whether blocks follow each other."),
                optional("risk_measure", risk, "Default expectation."),
                optional("sampling_method", oneOf(SamplingMethod.class), "How openings are drawn (default saa)."),
                optional("state_variables", state, "Which states the stage has."),
                RATE_OVERRIDE);
    }

    private static Shape seasons() {
        Shape month = integer(Limit.between(1, 12));
        Shape day = integer(Limit.between(1, 31));
        Shape seasons = entries(
                required("id", INDEX, "Unique."),
                required("label", TEXT, "Its name."),
                required("month_start", month, "The month in which it starts."),
                optional("day_start", day, "custom: default 1."),
                optional("month_end", month, "custom: default month_start."),
                optional("day_end", day, "custom: inclusive, default 31."));
        return object(
                required("cycle_type", oneOf("monthly", "weekly", "custom"), "How dates map to seasons."),
                required("seasons", seasons, "The seasons of one year."));
    }
}
