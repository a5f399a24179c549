package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;
import static io.jusante.engine.simulation.table.ColumnSpec.volume;

/** One row per stage, station and block. */
public enum PumpingColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    PUMPING_STATION_ID(integer("Id of the station")),
    PUMPED_FLOW_M3S(flow("Pumped flow")),
    PUMPED_VOLUME_HM3(volume("Water moved over the block")),
    POWER_CONSUMPTION_MW(power("Power drawn from the bus")),
    ENERGY_CONSUMPTION_MWH(energy("Energy drawn over the block")),
    PUMPING_COST(money("Always 0: pumps pay through the load of their bus")),
    OPERATIVE_STATE_CODE(ColumnSpec.STATE);

    private final ColumnSpec spec;

    PumpingColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
