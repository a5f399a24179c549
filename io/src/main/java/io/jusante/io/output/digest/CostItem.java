package io.jusante.io.output.digest;

import io.jusante.engine.simulation.table.CostColumn;

/** The cost categories that the report tells apart. None is counted in another. */
public enum CostItem {
    THERMAL("Thermal fuel", CostColumn.THERMAL_COST),
    DEFICIT("Deficit", CostColumn.DEFICIT_COST),
    CONTRACTS("Contracts", CostColumn.CONTRACT_COST),
    ADDED_INFLOW("Added inflow", CostColumn.INFLOW_PENALTY_COST),
    HYDRO_LIMITS("Hydro limits", CostColumn.HYDRO_VIOLATION_COST),
    GENERIC("Generic constraints", CostColumn.GENERIC_VIOLATION_COST),
    STORAGE("Minimum storage", CostColumn.STORAGE_VIOLATION_COST),
    FILLING("Filling targets", CostColumn.FILLING_TARGET_COST),
    SPILLAGE("Spillage and diversion", CostColumn.SPILLAGE_COST),
    TURBINING("Turbining", CostColumn.FPHA_TURBINED_COST),
    CURTAILMENT("Curtailment", CostColumn.CURTAILMENT_COST),
    EXCHANGE("Exchange", CostColumn.EXCHANGE_COST),
    EXCESS("Excess power", CostColumn.EXCESS_COST);

    private final String label;
    private final CostColumn column;

    CostItem(String label, CostColumn column) {
        this.label = label;
        this.column = column;
    }

    public String label() {
        return label;
    }

    CostColumn column() {
        return column;
    }
}
