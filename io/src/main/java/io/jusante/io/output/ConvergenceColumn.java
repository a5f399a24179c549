package io.jusante.io.output;

import static io.jusante.engine.simulation.table.ColumnSpec.count;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;

/** One row per iteration of training. */
enum ConvergenceColumn implements ResultColumn {
    ITERATION(integer("Number of the iteration, from 1")),
    LOWER_BOUND(money("Lower bound after the iteration's cuts")),
    UPPER_BOUND_MEAN(money("Mean discounted cost of the forward passes; a bound only if risk-neutral and in sample")
            .orNull()),
    UPPER_BOUND_STD(money("Standard deviation of those costs").orNull()),
    GAP_PERCENT(number("%", "Mean cost less lower bound, over the mean cost; null unless the bound is positive")
            .orNull()),
    CUTS_ADDED(integer("Cuts made in the iteration, at all stages")),
    CUTS_REMOVED(integer("Cuts deactivated in the iteration")),
    CUTS_ACTIVE(count("", "Active cuts at the end of the iteration")),
    TIME_FORWARD_MS(count("ms", "Wall time of the forward pass")),
    TIME_BACKWARD_MS(count("ms", "Wall time of the backward pass")),
    TIME_TOTAL_MS(count("ms", "Wall time of the iteration")),
    FORWARD_PASSES(integer("Paths sampled in the iteration")),
    LP_SOLVES(count("", "Stage problems solved in the iteration")),
    STEERED_PATHS(integer("Paths that did not follow the policy, and are left out of the mean cost"));

    private final ColumnSpec spec;

    ConvergenceColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
