package io.jusante.io.output;

import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;

/** One row per node at each pass of cut selection. */
final class SelectionColumn {
    static final ResultTable TABLE = new ResultTable("cut_selection");

    static final ResultColumn ITERATION = TABLE.column("iteration", integer("Number of the iteration, from 1"));
    static final ResultColumn STAGE = TABLE.column("stage", integer("Position of the stage, from 0"));
    static final ResultColumn CUTS_POPULATED = TABLE.column("cuts_populated", integer("Cuts in the node's pool"));
    static final ResultColumn CUTS_ACTIVE_BEFORE =
            TABLE.column("cuts_active_before", integer("Active cuts before the pass"));
    static final ResultColumn CUTS_DEACTIVATED =
            TABLE.column("cuts_deactivated", integer("Cuts that the pass deactivated"));
    static final ResultColumn CUTS_ACTIVE_AFTER =
            TABLE.column("cuts_active_after", integer("Active cuts after the pass"));
    static final ResultColumn SELECTION_TIME_MS =
            TABLE.column("selection_time_ms", number("ms", "Wall time of the pass"));
    static final ResultColumn BUDGET_EVICTED = TABLE.column(
            "budget_evicted",
            integer("Cuts deactivated to meet the cap; null without one").orNull());
    static final ResultColumn ACTIVE_AFTER_BUDGET = TABLE.column(
            "active_after_budget",
            integer("Active cuts under the cap; null without one").orNull());

    static final ResultColumn NODE = TABLE.column("node_id", ColumnSpec.NODE);

    private SelectionColumn() {}
}
