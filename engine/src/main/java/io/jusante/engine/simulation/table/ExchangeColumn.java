package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

/** One row per stage, line and block. */
public enum ExchangeColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    LINE_ID(integer("Id of the line")),
    DIRECT_FLOW_MW(power("Flow sent from the source bus")),
    REVERSE_FLOW_MW(power("Flow sent from the target bus")),
    NET_FLOW_MW(power("Direct less reverse flow")),
    NET_FLOW_MWH(energy("Net flow over the block")),
    LOSSES_MW(power("Flow that is sent and does not arrive")),
    LOSSES_MWH(energy("Losses over the block")),
    EXCHANGE_COST(money("Cost of both flows in the block")),
    OPERATIVE_STATE_CODE(ColumnSpec.STATE);

    private final ColumnSpec spec;

    ExchangeColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
