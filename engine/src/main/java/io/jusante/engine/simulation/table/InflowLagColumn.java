package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;

/** One row per stage, plant and lag. */
public enum InflowLagColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    HYDRO_ID(integer("Id of the plant")),
    LAG_INDEX(integer("Periods back; 0 is the latest")),
    INFLOW_M3S(flow("Past inflow, as the stage begins"));

    private final ColumnSpec spec;

    InflowLagColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
