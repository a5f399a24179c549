package io.jusante.engine.simulation;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.formulation.Equipment;
import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.StageSolution;
import java.util.HashMap;

/** Adds solved stages to the tables of one scenario. */
record StageResults(Study study, StateLayout layout, ScenarioTables tables) {
    /** @param discount what $1 at this stage is worth at the first */
    void add(int step, StageSolution solution, double discount) {
        StageLp lp = solution.lp();
        SolvedStage solved = new SolvedStage(study, step, lp.stage(), solution::value, solution::dual, new HashMap<>());
        for (Equipment.OfKind<?> equipment : lp.equipment().kinds()) {
            equipment.write(solved, tables::rows);
        }
        InflowLagResults.write(solved, layout, solution.incomingState(), tables.rows(InflowLagResults.TABLE));

        ConstraintResults.write(solved, lp.genericRows(), tables.rows(ConstraintResults.TABLE));
        addMisses(step, solution);
        CostResults.write(solved, solution, discount, tables.rows(CostResults.TABLE));
    }

    /** A miss is free of charge, so it is recorded also at the visits of a cycle that have no other results. */
    void addMisses(int step, StageSolution solution) {
        HardLimitResults.write(step, solution.misses(), tables.rows(HardLimitResults.TABLE));
    }
}
