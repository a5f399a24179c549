package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flag;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

/** One row per stage, plant and block. */
public enum ThermalColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    THERMAL_ID(integer("Id of the plant")),
    GENERATION_MW(power("Output")),
    GENERATION_MWH(energy("Output over the block")),
    GENERATION_COST(money("Fuel burnt in the block")),
    IS_GNL(flag("Whether the plant's output is ordered stages ahead")),
    GNL_COMMITTED_MW(
            power("Mean output ordered earlier for this stage; null unless GNL").orNull()),
    GNL_DECISION_MW(
            power("Mean output ordered now for a later stage; null unless GNL").orNull()),
    OPERATIVE_STATE_CODE(ColumnSpec.STATE);

    private final ColumnSpec spec;

    ThermalColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
