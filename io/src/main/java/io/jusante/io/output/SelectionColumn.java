package io.jusante.io.output;

import static io.jusante.engine.simulation.table.ColumnSpec.integer;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;

/** One row per stage at each pass of cut selection. */
enum SelectionColumn implements ResultColumn {
    ITERATION(integer("Number of the iteration, from 1")),
    STAGE(integer("Position of the stage, from 0")),
    CUTS_POPULATED(integer("Cuts in the stage's pool")),
    CUTS_ACTIVE_BEFORE(integer("Active cuts before the pass")),
    CUTS_DEACTIVATED(integer("Cuts that the pass deactivated")),
    CUTS_ACTIVE_AFTER(integer("Active cuts after the pass")),
    SELECTION_TIME_MS(ColumnSpec.number("ms", "Wall time of the pass")),
    BUDGET_EVICTED(integer("Cuts deactivated to meet the cap; null without one").orNull()),
    ACTIVE_AFTER_BUDGET(integer("Active cuts under the cap; null without one").orNull());

    private final ColumnSpec spec;

    SelectionColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
