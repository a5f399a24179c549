package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.code;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

/** One row per hard limit that a stage could not keep. */
public enum HardLimitColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    ENTITY_ID(integer("Id of the hydro, thermal, pumping station or constraint that has the limit")),
    LIMIT_CODE(code("See hard_limit in codes.json")),
    AMOUNT(number("", "By how much the limit was missed, in its own unit"));

    private final ColumnSpec spec;

    HardLimitColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
