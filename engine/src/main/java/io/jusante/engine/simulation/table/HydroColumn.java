package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.code;
import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;
import static io.jusante.engine.simulation.table.ColumnSpec.volume;

/** One row per stage, plant and block. Values of a whole stage repeat in each of its blocks. */
public enum HydroColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    HYDRO_ID(integer("Id of the plant")),
    TURBINED_M3S(flow("Flow through the turbines")),
    SPILLAGE_M3S(flow("Spilled flow")),
    OUTFLOW_M3S(flow("Turbined plus spilled flow")),
    EVAPORATION_M3S(flow("Net loss from the lake over the stage").orNull()),
    DIVERTED_INFLOW_M3S(flow("Flow received through diversion channels").orNull()),
    DIVERTED_OUTFLOW_M3S(flow("Flow sent down the plant's diversion channel").orNull()),
    INCREMENTAL_INFLOW_M3S(flow("Local inflow of the stage, without added water")),
    INFLOW_M3S(flow("Local inflow plus all that comes down the river")),
    STORAGE_INITIAL_HM3(volume("Storage at the start of the stage")),
    STORAGE_FINAL_HM3(volume("Storage at the end of the stage")),
    GENERATION_MW(power("Output")),
    GENERATION_MWH(energy("Output over the block")),
    PRODUCTIVITY_MW_PER_M3S(
            number("MW/(m3/s)", "Productivity in use; null under FPHA").orNull()),
    SPILLAGE_COST(money("Cost of spillage in the block")),
    WATER_VALUE_PER_HM3(number("$/hm3", "Change in cost from one more hm3; negative when water is worth keeping")),
    STORAGE_BINDING_CODE(code("See storage_binding in codes.json")),
    OPERATIVE_STATE_CODE(ColumnSpec.STATE),
    TURBINED_SLACK_M3S(flow("Shortfall from the minimum turbined flow")),
    OUTFLOW_SLACK_BELOW_M3S(flow("Shortfall from the minimum outflow")),
    OUTFLOW_SLACK_ABOVE_M3S(flow("Excess over the maximum outflow")),
    GENERATION_SLACK_MW(power("Shortfall from the minimum generation")),
    STORAGE_VIOLATION_BELOW_HM3(volume("Shortfall of the stage from a soft minimum storage")),
    FILLING_TARGET_VIOLATION_HM3(volume("Shortfall of the stage from its filling targets")),
    EVAPORATION_VIOLATION_POS_M3S(flow("Evaporation of the stage above its modelled value")),
    EVAPORATION_VIOLATION_NEG_M3S(flow("Evaporation of the stage below its modelled value")),
    INFLOW_NONNEGATIVITY_SLACK_M3S(flow("Water added to the inflow of the stage")),
    WATER_WITHDRAWAL_VIOLATION_POS_M3S(flow("Withdrawal of the stage above its target")),
    WATER_WITHDRAWAL_VIOLATION_NEG_M3S(flow("Withdrawal of the stage below its target"));

    private final ColumnSpec spec;

    HydroColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
