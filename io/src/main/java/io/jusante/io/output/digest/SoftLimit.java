package io.jusante.io.output.digest;

import io.jusante.engine.equipment.hydro.HydroColumn;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.Stage;
import io.jusante.engine.simulation.table.ResultColumn;

/** The limits of a hydro plant that can be broken at a price. */
public enum SoftLimit {
    MIN_OUTFLOW("Minimum outflow", HydroColumn.OUTFLOW_SLACK_BELOW_M3S),
    MAX_OUTFLOW("Maximum outflow", HydroColumn.OUTFLOW_SLACK_ABOVE_M3S),
    MIN_TURBINED("Minimum turbined flow", HydroColumn.TURBINED_SLACK_M3S),
    MIN_GENERATION("Minimum generation", HydroColumn.GENERATION_SLACK_MW),
    MIN_STORAGE("Minimum storage", HydroColumn.STORAGE_VIOLATION_BELOW_HM3),
    FILLING("Filling target", HydroColumn.FILLING_TARGET_VIOLATION_HM3),
    EVAPORATION_ABOVE("Evaporation above the model", HydroColumn.EVAPORATION_VIOLATION_POS_M3S),
    EVAPORATION_BELOW("Evaporation below the model", HydroColumn.EVAPORATION_VIOLATION_NEG_M3S),
    WITHDRAWAL_ABOVE("Withdrawal above target", HydroColumn.WATER_WITHDRAWAL_VIOLATION_POS_M3S),
    WITHDRAWAL_BELOW("Withdrawal below target", HydroColumn.WATER_WITHDRAWAL_VIOLATION_NEG_M3S),
    ADDED_INFLOW("Water added to the inflow", HydroColumn.INFLOW_NONNEGATIVITY_SLACK_M3S);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A column is a record of constants.
    private final ResultColumn column;

    SoftLimit(String label, ResultColumn column) {
        this.label = label;
        this.column = column;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return column.spec().unit();
    }

    ResultColumn column() {
        return column;
    }

    /** What one unit of violation costs in a block. A volume is paid for once, so its blocks share the price. */
    double price(HydroPenalties penalties, Stage stage, int block) {
        double hours = stage.hours(block);
        return switch (this) {
            case MIN_OUTFLOW -> penalties.outflowBelow() * hours;
            case MAX_OUTFLOW -> penalties.outflowAbove() * hours;
            case MIN_TURBINED -> penalties.turbinedBelow() * hours;
            case MIN_GENERATION -> penalties.generationBelowPerMwh() * hours;
            case MIN_STORAGE -> penalties.storageBelowPerHm3() / stage.blockCount();
            case FILLING -> penalties.fillingTargetPerHm3() / stage.blockCount();
            case EVAPORATION_ABOVE -> penalties.evaporationAbove() * hours;
            case EVAPORATION_BELOW -> penalties.evaporationBelow() * hours;
            case WITHDRAWAL_ABOVE -> penalties.withdrawalAbove() * hours;
            case WITHDRAWAL_BELOW -> penalties.withdrawalBelow() * hours;
            case ADDED_INFLOW -> penalties.addedInflow() * hours;
        };
    }
}
