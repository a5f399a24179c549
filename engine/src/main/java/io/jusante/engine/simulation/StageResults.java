package io.jusante.engine.simulation;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.simulation.table.ScenarioTables;
import io.jusante.engine.stage.StageSolution;

/** Adds solved stages to the tables of one scenario. */
record StageResults(Study study, StateLayout layout, ScenarioTables tables) {

    /** @param discount what $1 at this stage is worth at the first */
    void add(int step, StageSolution solution, double discount) {
        SolvedStage solved =
                new SolvedStage(study, step, study.stage(solution.lp().stage()), solution);
        HydroResults.read(solved, tables.hydros());
        ThermalResults.read(solved, tables.thermals());
        LineResults.read(solved, tables.exchanges());
        BusResults.read(solved, tables.buses());
        PumpingResults.read(solved, tables.pumpingStations());
        ContractResults.read(solved, tables.contracts());
        InflowLagResults.read(solved, layout, tables.inflowLags());
        ConstraintResults.read(solved, tables.genericViolations());
        HardLimitResults.read(solved, tables.hardLimits());
        double curtailmentCost = NonControllableResults.read(solved, tables.nonControllables());
        CostResults.read(solved, discount, curtailmentCost, tables.costs());
    }
}
