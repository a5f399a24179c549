package io.jusante.engine.equipment.hydro;

import static io.jusante.engine.simulation.table.ColumnSpec.code;
import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;
import static io.jusante.engine.simulation.table.ColumnSpec.power;
import static io.jusante.engine.simulation.table.ColumnSpec.volume;

import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;

/** One row per stage, plant and block. Values of a whole stage repeat in each of its blocks. */
public final class HydroColumn {
    public static final ResultTable TABLE = ResultTable.byBlock("hydros", "hydro_id", "Id of the plant");

    public static final ResultColumn TURBINED_M3S = TABLE.column("turbined_m3s", flow("Flow through the turbines"));
    public static final ResultColumn SPILLAGE_M3S = TABLE.column("spillage_m3s", flow("Spilled flow"));
    public static final ResultColumn OUTFLOW_M3S = TABLE.column("outflow_m3s", flow("Turbined plus spilled flow"));
    public static final ResultColumn EVAPORATION_M3S =
            TABLE.column("evaporation_m3s", flow("Net loss from the lake").orNull());
    public static final ResultColumn DIVERTED_INFLOW_M3S = TABLE.column(
            "diverted_inflow_m3s",
            flow("Flow received through diversion channels").orNull());
    public static final ResultColumn DIVERTED_OUTFLOW_M3S = TABLE.column(
            "diverted_outflow_m3s",
            flow("Flow sent down the plant's diversion channel").orNull());
    public static final ResultColumn INCREMENTAL_INFLOW_M3S =
            TABLE.column("incremental_inflow_m3s", flow("Local inflow of the stage, without added water"));
    public static final ResultColumn INFLOW_M3S =
            TABLE.column("inflow_m3s", flow("Local inflow plus all that comes down the river"));
    public static final ResultColumn STORAGE_INITIAL_HM3 =
            TABLE.column("storage_initial_hm3", volume("Storage at the start of the stage"));
    public static final ResultColumn STORAGE_FINAL_HM3 =
            TABLE.column("storage_final_hm3", volume("Storage at the end of the stage"));
    public static final ResultColumn GENERATION_MW = TABLE.column("generation_mw", power("Output"));
    public static final ResultColumn GENERATION_MWH = TABLE.column("generation_mwh", energy("Output over the block"));
    public static final ResultColumn PRODUCTIVITY_MW_PER_M3S = TABLE.column(
            "productivity_mw_per_m3s",
            number("MW/(m3/s)", "Productivity in use; null under FPHA").orNull());
    public static final ResultColumn SPILLAGE_COST =
            TABLE.column("spillage_cost", money("Cost of spillage in the block"));
    public static final ResultColumn WATER_VALUE_PER_HM3 = TABLE.column(
            "water_value_per_hm3",
            number("$/hm3", "Change in cost from one more hm3; negative when water is worth keeping"));
    public static final ResultColumn STORAGE_BINDING_CODE =
            TABLE.column("storage_binding_code", code("See storage_binding in codes.json"));
    public static final ResultColumn OPERATIVE_STATE_CODE = TABLE.column("operative_state_code", ColumnSpec.STATE);
    public static final ResultColumn TURBINED_SLACK_M3S =
            TABLE.column("turbined_slack_m3s", flow("Shortfall from the minimum turbined flow"));
    public static final ResultColumn OUTFLOW_SLACK_BELOW_M3S =
            TABLE.column("outflow_slack_below_m3s", flow("Shortfall from the minimum outflow"));
    public static final ResultColumn OUTFLOW_SLACK_ABOVE_M3S =
            TABLE.column("outflow_slack_above_m3s", flow("Excess over the maximum outflow"));
    public static final ResultColumn GENERATION_SLACK_MW =
            TABLE.column("generation_slack_mw", power("Shortfall from the minimum generation"));
    public static final ResultColumn STORAGE_VIOLATION_BELOW_HM3 =
            TABLE.column("storage_violation_below_hm3", volume("Shortfall of the stage from a soft minimum storage"));
    public static final ResultColumn FILLING_TARGET_VIOLATION_HM3 =
            TABLE.column("filling_target_violation_hm3", volume("Shortfall of the stage from its filling targets"));
    public static final ResultColumn EVAPORATION_VIOLATION_POS_M3S =
            TABLE.column("evaporation_violation_pos_m3s", flow("Evaporation above its modelled value"));
    public static final ResultColumn EVAPORATION_VIOLATION_NEG_M3S =
            TABLE.column("evaporation_violation_neg_m3s", flow("Evaporation below its modelled value"));
    public static final ResultColumn INFLOW_NONNEGATIVITY_SLACK_M3S =
            TABLE.column("inflow_nonnegativity_slack_m3s", flow("Water added to the inflow of the stage"));
    public static final ResultColumn WATER_WITHDRAWAL_VIOLATION_POS_M3S =
            TABLE.column("water_withdrawal_violation_pos_m3s", flow("Withdrawal of the stage above its target"));
    public static final ResultColumn WATER_WITHDRAWAL_VIOLATION_NEG_M3S =
            TABLE.column("water_withdrawal_violation_neg_m3s", flow("Withdrawal of the stage below its target"));

    private HydroColumn() {}
}
