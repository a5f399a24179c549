package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

/** One row per stage and group of hydros. */
public enum HydroGroupColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    GROUP_ID(integer("Id of the group")),
    STORED_ENERGY_INITIAL_MWH(energy("Water above the minimum as the stage begins, times its productivity")),
    STORED_ENERGY_FINAL_MWH(energy("The same as the stage ends")),
    STORED_ENERGY_FINAL_MWMONTH(number("MWmonth", "The same in months of 730 hours")),
    STORED_ENERGY_FINAL_PERCENT(
            number("%", "The same against the maximum; null if that is 0").orNull()),
    MAX_STORED_ENERGY_MWH(energy("Stored energy with every reservoir full")),
    INFLOW_ENERGY_MW(power("Incremental inflows times their productivity; over a month, also MWmonth")),
    INFLOW_ENERGY_MWH(energy("The same over the stage"));

    private final ColumnSpec spec;

    HydroGroupColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
