package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.NonControllableColumn.AVAILABLE_MW;
import static io.jusante.engine.simulation.table.NonControllableColumn.CURTAILMENT_COST;
import static io.jusante.engine.simulation.table.NonControllableColumn.CURTAILMENT_MW;
import static io.jusante.engine.simulation.table.NonControllableColumn.CURTAILMENT_MWH;
import static io.jusante.engine.simulation.table.NonControllableColumn.GENERATION_MW;
import static io.jusante.engine.simulation.table.NonControllableColumn.GENERATION_MWH;
import static io.jusante.engine.simulation.table.NonControllableColumn.OPERATIVE_STATE_CODE;

import io.jusante.engine.formulation.NonControllableTerms;
import io.jusante.engine.model.NonControllable;
import io.jusante.engine.simulation.table.NonControllableColumn;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** Reads what the non-controllable sources in service did in a stage. */
final class NonControllableResults {
    private NonControllableResults() {}

    /** Returns the stage's cost of curtailment, which the LP does not hold: it rewards output instead. */
    static double read(SolvedStage solved, Rows<NonControllableColumn> rows) {
        List<NonControllable> sources = solved.system().nonControllables();
        double stageCost = 0;
        for (int index = 0; index < sources.size(); index++) {
            NonControllable.AtStage data = sources.get(index).stages().get(solved.position());
            for (int block = 0; data.inService() && block < solved.blockCount(); block++) {
                NonControllableTerms terms =
                        solved.equipment().nonControllables().get(index).get(block);
                double output = solved.value(terms.output());
                double available = solved.value(terms.available());
                double curtailed = Math.max(0, available - output);
                double cost = curtailed * solved.hours(block) * data.curtailmentCostPerMwh();
                rows.add(solved.step(), block, sources.get(index).id());
                rows.set(GENERATION_MW, output);
                rows.set(GENERATION_MWH, output * solved.hours(block));
                rows.set(AVAILABLE_MW, available);
                rows.set(CURTAILMENT_MW, curtailed);
                rows.set(CURTAILMENT_MWH, curtailed * solved.hours(block));
                rows.set(CURTAILMENT_COST, cost);
                rows.setInt(
                        OPERATIVE_STATE_CODE,
                        OperativeState.of(true, output, available).code());
                stageCost += cost;
            }
        }
        return stageCost;
    }
}
