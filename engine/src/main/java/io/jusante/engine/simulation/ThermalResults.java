package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ThermalColumn.GENERATION_COST;
import static io.jusante.engine.simulation.table.ThermalColumn.GENERATION_MW;
import static io.jusante.engine.simulation.table.ThermalColumn.GENERATION_MWH;
import static io.jusante.engine.simulation.table.ThermalColumn.GNL_COMMITTED_MW;
import static io.jusante.engine.simulation.table.ThermalColumn.GNL_DECISION_MW;
import static io.jusante.engine.simulation.table.ThermalColumn.IS_GNL;
import static io.jusante.engine.simulation.table.ThermalColumn.OPERATIVE_STATE_CODE;

import io.jusante.engine.formulation.ThermalTerms;
import io.jusante.engine.model.Thermal;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.simulation.table.ThermalColumn;
import java.util.List;

/** Reads what the thermal plants did in a stage. */
final class ThermalResults {
    private ThermalResults() {}

    static void read(SolvedStage solved, Rows<ThermalColumn> rows) {
        List<Thermal> thermals = solved.system().thermals();
        for (int index = 0; index < thermals.size(); index++) {
            Thermal thermal = thermals.get(index);
            Thermal.AtStage data = thermal.stages().get(solved.position());
            ThermalTerms terms = solved.equipment().thermals().get(index);
            for (int block = 0; block < solved.blockCount(); block++) {
                double output = solved.value(terms.output().get(block));
                double capacity = data.outputMw().get(block).max();
                rows.add(solved.step(), block, thermal.id());
                rows.set(GENERATION_MW, output);
                rows.set(GENERATION_MWH, output * solved.hours(block));
                rows.set(GENERATION_COST, output * solved.hours(block) * data.costPerMwh());
                rows.setInt(
                        OPERATIVE_STATE_CODE,
                        OperativeState.of(data.inService(), output, capacity).code());
                rows.setFlag(IS_GNL, thermal.leadStages() > 0);
                if (thermal.leadStages() > 0) {
                    rows.set(GNL_COMMITTED_MW, solved.value(terms.committed()));
                    rows.set(GNL_DECISION_MW, solved.value(terms.ordered()));
                } else {
                    rows.setNull(GNL_COMMITTED_MW);
                    rows.setNull(GNL_DECISION_MW);
                }
            }
        }
    }
}
