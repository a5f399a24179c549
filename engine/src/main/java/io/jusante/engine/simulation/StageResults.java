package io.jusante.engine.simulation;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.simulation.table.ScenarioTables;

/** Adds a solved stage to the tables of its scenario. */
final class StageResults {
    private StageResults() {}

    /** @param discount what $1 at this stage is worth at the first */
    static void read(SolvedStage solved, StateLayout layout, double discount, ScenarioTables tables) {
        HydroResults.read(solved, tables.hydros());
        ThermalResults.read(solved, tables.thermals());
        LineResults.read(solved, tables.exchanges());
        BusResults.read(solved, tables.buses());
        PumpingResults.read(solved, tables.pumpingStations());
        ContractResults.read(solved, tables.contracts());
        InflowLagResults.read(solved, layout, tables.inflowLags());
        ConstraintResults.read(solved, tables.genericViolations());
        double curtailmentCost = NonControllableResults.read(solved, tables.nonControllables());
        CostResults.read(solved, discount, curtailmentCost, tables.costs());
    }
}
