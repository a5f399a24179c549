package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

/** One row per row that a generic constraint adds to a stage. */
public enum GenericViolationColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    CONSTRAINT_ID(integer("Id of the constraint")),
    SLACK_VALUE(number("", "Violation in the unit of the expression; for an equality, shortfall less excess")),
    SLACK_COST(money("Penalty paid"));

    private final ColumnSpec spec;

    GenericViolationColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
