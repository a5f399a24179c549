package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

/** One row per stage, bus and block. */
public enum BusColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    BUS_ID(integer("Id of the bus")),
    LOAD_MW(power("Load")),
    LOAD_MWH(energy("Load over the block")),
    DEFICIT_MW(power("Unserved load, all tiers")),
    DEFICIT_MWH(energy("Unserved load over the block")),
    EXCESS_MW(power("Power that no load takes")),
    EXCESS_MWH(energy("Excess over the block")),
    SPOT_PRICE(number("$/MWh", "Change in cost from one more MWh of load"));

    private final ColumnSpec spec;

    BusColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
