package io.jusante.engine.lp;

import java.util.List;

/**
 * A part of a stage's immediate cost. The constants are those of Cobre's table of costs; a kind of equipment may
 * declare others.
 *
 * @param column its header in that table
 * @param canEarn whether it can be negative, which the floor of the future cost must allow for
 */
public record CostCategory(String column, String description, boolean canEarn) {
    public static final CostCategory THERMAL = paid("thermal_cost", "Fuel");
    public static final CostCategory CONTRACT = earning("contract_cost", "Purchases less sales");
    public static final CostCategory DEFICIT = paid("deficit_cost", "Unserved load");
    public static final CostCategory EXCESS = paid("excess_cost", "Power that no load takes");
    public static final CostCategory STORAGE_VIOLATION = paid("storage_violation_cost", "Storage under a soft minimum");
    public static final CostCategory FILLING_TARGET = paid("filling_target_cost", "Missed filling targets");
    public static final CostCategory HYDRO_VIOLATIONS = paid("hydro_violation_cost", "Sum of the next six columns");
    public static final CostCategory OUTFLOW_BELOW = paid("outflow_violation_below_cost", "Outflow under its minimum");
    public static final CostCategory OUTFLOW_ABOVE = paid("outflow_violation_above_cost", "Outflow over its maximum");
    public static final CostCategory TURBINED_BELOW =
            paid("turbined_violation_cost", "Turbined flow under its minimum");
    public static final CostCategory GENERATION_BELOW =
            paid("generation_violation_cost", "Hydro generation under its minimum");
    public static final CostCategory EVAPORATION_VIOLATION =
            paid("evaporation_violation_cost", "Evaporation off its modelled value");
    public static final CostCategory WITHDRAWAL_VIOLATION =
            paid("withdrawal_violation_cost", "Withdrawal off its target");
    public static final CostCategory ADDED_INFLOW = paid("inflow_penalty_cost", "Water added to inflows");
    public static final CostCategory GENERIC_VIOLATION =
            paid("generic_violation_cost", "Slacks of generic constraints");
    public static final CostCategory SPILLAGE = paid("spillage_cost", "Spillage and diversion");
    public static final CostCategory DIVERSION = paid("spillage_cost", "Diversion");
    public static final CostCategory TURBINED = paid("fpha_turbined_cost", "The charge on turbined flow");
    public static final CostCategory CURTAILMENT = earning("curtailment_cost", "Curtailed non-controllable energy");
    public static final CostCategory EXCHANGE = paid("exchange_cost", "Flow on lines");
    public static final CostCategory PUMPING =
            paid("pumping_cost", "Always 0: pumps pay through the load of their bus");

    /** Shown, but never charged: the same fuel is in another category, at this stage or at a later one. */
    public static final CostCategory FUEL_ORDERED = paid(
            "anticipated_thermal_cost",
            "Fuel ordered at this stage, discounted to it. Not to be added to other costs, which count it when it is paid for");

    /** In the order of their columns. */
    public static final List<CostCategory> STANDARD = List.of(
            THERMAL,
            CONTRACT,
            DEFICIT,
            EXCESS,
            STORAGE_VIOLATION,
            FILLING_TARGET,
            HYDRO_VIOLATIONS,
            OUTFLOW_BELOW,
            OUTFLOW_ABOVE,
            TURBINED_BELOW,
            GENERATION_BELOW,
            EVAPORATION_VIOLATION,
            WITHDRAWAL_VIOLATION,
            ADDED_INFLOW,
            GENERIC_VIOLATION,
            SPILLAGE,
            DIVERSION,
            TURBINED,
            CURTAILMENT,
            EXCHANGE,
            PUMPING);

    public static CostCategory paid(String column, String description) {
        return new CostCategory(column, description, false);
    }

    public static CostCategory earning(String column, String description) {
        return new CostCategory(column, description, true);
    }
}
