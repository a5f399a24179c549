package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

/** One row per stage, source in service and block. */
public enum NonControllableColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    NON_CONTROLLABLE_ID(integer("Id of the source")),
    GENERATION_MW(power("Output")),
    GENERATION_MWH(energy("Output over the block")),
    AVAILABLE_MW(power("What the source could produce")),
    CURTAILMENT_MW(power("Available power that is not used")),
    CURTAILMENT_MWH(energy("Curtailment over the block")),
    CURTAILMENT_COST(money("Cost of curtailment in the block")),
    OPERATIVE_STATE_CODE(ColumnSpec.STATE);

    private final ColumnSpec spec;

    NonControllableColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
