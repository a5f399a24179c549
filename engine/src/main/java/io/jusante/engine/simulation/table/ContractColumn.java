package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

/** One row per stage, contract and block. */
public enum ContractColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    CONTRACT_ID(integer("Id of the contract")),
    POWER_MW(power("Power bought; negative for an export")),
    ENERGY_MWH(energy("Energy bought over the block; negative for an export")),
    PRICE_PER_MWH(number("$/MWh", "Price as a cost; negative for a paying export")),
    TOTAL_COST(money("Price times the energy traded")),
    OPERATIVE_STATE_CODE(ColumnSpec.STATE);

    private final ColumnSpec spec;

    ContractColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
