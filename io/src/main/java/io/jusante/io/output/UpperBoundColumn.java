package io.jusante.io.output;

import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;

/** One row per iteration that evaluated the guaranteed upper bound. */
final class UpperBoundColumn {
    static final ResultTable TABLE = new ResultTable("upper_bounds");

    static final ResultColumn ITERATION = TABLE.column("iteration", integer("Number of the iteration, from 1"));
    static final ResultColumn LOWER_BOUND =
            TABLE.column("lower_bound", money("Lower bound after the iteration's cuts"));
    static final ResultColumn UPPER_BOUND = TABLE.column(
            "upper_bound", money("Inner approximation; a guaranteed upper bound unless the metadata has a caveat"));
    static final ResultColumn GAP_PERCENT = TABLE.column(
            "gap_percent",
            number("%", "Upper less lower bound, over the upper bound; null unless both are bounds")
                    .orNull());

    private UpperBoundColumn() {}
}
