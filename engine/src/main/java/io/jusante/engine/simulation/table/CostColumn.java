package io.jusante.engine.simulation.table;

import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

/** One row per stage. Costs are not discounted. */
public enum CostColumn implements ResultColumn {
    STAGE_ID(ColumnSpec.STAGE),
    BLOCK_ID(ColumnSpec.BLOCK),
    TOTAL_COST(money("Immediate plus future cost; not to be summed over stages")),
    IMMEDIATE_COST(money("The categories below, less the curtailment price of all available non-controllable energy")),
    FUTURE_COST(money("The policy's estimate of all later costs, discounted to this stage")),
    DISCOUNT_FACTOR(number("", "Present value of one unit of money spent in this stage")),
    THERMAL_COST(money("Fuel")),
    CONTRACT_COST(money("Purchases less sales")),
    DEFICIT_COST(money("Unserved load")),
    EXCESS_COST(money("Power that no load takes")),
    STORAGE_VIOLATION_COST(money("Storage under a soft minimum")),
    FILLING_TARGET_COST(money("Missed filling targets")),
    HYDRO_VIOLATION_COST(money("Sum of the next six columns")),
    OUTFLOW_VIOLATION_BELOW_COST(money("Outflow under its minimum")),
    OUTFLOW_VIOLATION_ABOVE_COST(money("Outflow over its maximum")),
    TURBINED_VIOLATION_COST(money("Turbined flow under its minimum")),
    GENERATION_VIOLATION_COST(money("Hydro generation under its minimum")),
    EVAPORATION_VIOLATION_COST(money("Evaporation off its modelled value")),
    WITHDRAWAL_VIOLATION_COST(money("Withdrawal off its target")),
    INFLOW_PENALTY_COST(money("Water added to inflows")),
    GENERIC_VIOLATION_COST(money("Slacks of generic constraints")),
    SPILLAGE_COST(money("Spillage and diversion")),
    FPHA_TURBINED_COST(money("The charge on turbined flow")),
    CURTAILMENT_COST(money("Curtailed non-controllable energy")),
    EXCHANGE_COST(money("Flow on lines")),
    PUMPING_COST(money("Always 0: pumps pay through the load of their bus"));

    private final ColumnSpec spec;

    CostColumn(ColumnSpec spec) {
        this.spec = spec;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }
}
