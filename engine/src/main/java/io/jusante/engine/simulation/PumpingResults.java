package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.PumpingColumn.ENERGY_CONSUMPTION_MWH;
import static io.jusante.engine.simulation.table.PumpingColumn.OPERATIVE_STATE_CODE;
import static io.jusante.engine.simulation.table.PumpingColumn.POWER_CONSUMPTION_MW;
import static io.jusante.engine.simulation.table.PumpingColumn.PUMPED_FLOW_M3S;
import static io.jusante.engine.simulation.table.PumpingColumn.PUMPED_VOLUME_HM3;
import static io.jusante.engine.simulation.table.PumpingColumn.PUMPING_COST;

import io.jusante.engine.formulation.PumpingTerms;
import io.jusante.engine.model.PumpingStation;
import io.jusante.engine.model.Stage;
import io.jusante.engine.simulation.table.OperativeState;
import io.jusante.engine.simulation.table.PumpingColumn;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** Reads what the pumping stations did in a stage. */
final class PumpingResults {
    private PumpingResults() {}

    static void read(SolvedStage solved, Rows<PumpingColumn> rows) {
        List<PumpingStation> stations = solved.system().pumpingStations();
        for (int index = 0; index < stations.size(); index++) {
            PumpingStation.AtStage data = stations.get(index).stages().get(solved.position());
            for (int block = 0; block < solved.blockCount(); block++) {
                PumpingTerms terms =
                        solved.equipment().pumpingStations().get(index).get(block);
                double flow = solved.value(terms.flow());
                double power = solved.value(terms.power());
                double capacity = data.flowM3s().get(block).max();
                rows.add(solved.step(), block, stations.get(index).id());
                rows.set(PUMPED_FLOW_M3S, flow);
                rows.set(PUMPED_VOLUME_HM3, flow * solved.hours(block) * Stage.HM3_PER_M3S_HOUR);
                rows.set(POWER_CONSUMPTION_MW, power);
                rows.set(ENERGY_CONSUMPTION_MWH, power * solved.hours(block));
                rows.set(PUMPING_COST, 0);
                rows.setInt(
                        OPERATIVE_STATE_CODE,
                        OperativeState.of(data.inService(), flow, capacity).code());
            }
        }
    }
}
