package io.jusante.io.output;

import static io.jusante.engine.simulation.table.ColumnSpec.count;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;

/** One row per iteration of training. */
final class ConvergenceColumn {
    static final ResultTable TABLE = new ResultTable("convergence");

    static final ResultColumn ITERATION = TABLE.column("iteration", integer("Number of the iteration, from 1"));
    static final ResultColumn LOWER_BOUND =
            TABLE.column("lower_bound", money("Lower bound after the iteration's cuts"));
    static final ResultColumn UPPER_BOUND_MEAN = TABLE.column(
            "upper_bound_mean",
            money(
                            "Mean discounted cost of the forward passes, a bound only if risk-neutral and in sample; if exact, their risk-adjusted cost")
                    .orNull());
    static final ResultColumn UPPER_BOUND_STD = TABLE.column(
            "upper_bound_std",
            money("Standard deviation of those costs; null if exact").orNull());
    static final ResultColumn GAP_PERCENT = TABLE.column(
            "gap_percent",
            number("%", "Mean cost less lower bound, over the mean cost; null unless the bound is positive")
                    .orNull());
    static final ResultColumn CUTS_ADDED =
            TABLE.column("cuts_added", integer("Cuts made in the iteration, at all stages"));
    static final ResultColumn CUTS_REMOVED = TABLE.column("cuts_removed", integer("Cuts deactivated in the iteration"));
    static final ResultColumn CUTS_ACTIVE =
            TABLE.column("cuts_active", count("", "Active cuts at the end of the iteration"));
    static final ResultColumn TIME_FORWARD_MS =
            TABLE.column("time_forward_ms", count("ms", "Wall time of the forward pass"));
    static final ResultColumn TIME_BACKWARD_MS =
            TABLE.column("time_backward_ms", count("ms", "Wall time of the backward pass"));
    static final ResultColumn TIME_TOTAL_MS = TABLE.column("time_total_ms", count("ms", "Wall time of the iteration"));
    static final ResultColumn FORWARD_PASSES = TABLE.column("forward_passes", integer("Paths walked in the iteration"));
    static final ResultColumn LP_SOLVES =
            TABLE.column("lp_solves", count("", "Stage problems solved in the iteration"));
    static final ResultColumn STEERED_PATHS = TABLE.column(
            "steered_paths", integer("Paths that did not follow the policy, and are left out of the mean cost"));

    static final ResultColumn UPPER_BOUND_KIND = TABLE.column(
            "upper_bound_kind", ColumnSpec.text("exact if every node was solved, and otherwise statistical"));

    static final String EXACT = "exact";

    private ConvergenceColumn() {}
}
