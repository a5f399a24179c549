package io.jusante.io.output;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;

/** One row per iteration that evaluated the guaranteed upper bound. */
enum UpperBoundColumn implements ResultColumn {
    ITERATION(ColumnSpec.integer("Number of the iteration, from 1")),
    LOWER_BOUND(ColumnSpec.money("Lower bound after the iteration's cuts")),
    UPPER_BOUND(ColumnSpec.money("Inner approximation; a guaranteed upper bound unless the metadata has a caveat")),
    GAP_PERCENT(ColumnSpec.number("%", "Upper less lower bound, over the upper bound; null unless both are bounds")
            .orNull());

    private final ColumnSpec spec;

    UpperBoundColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
