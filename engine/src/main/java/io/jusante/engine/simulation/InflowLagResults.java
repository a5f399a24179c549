package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** The inflow lags that enter a stage, with one row per plant and lag. */
final class InflowLagResults {
    static final ResultTable TABLE = ResultTable.byStage("inflow_lags");

    private static final ResultColumn HYDRO_ID = TABLE.column("hydro_id", integer("Id of the plant"));
    private static final ResultColumn LAG_INDEX = TABLE.column("lag_index", integer("Periods back; 0 is the latest"));
    private static final ResultColumn INFLOW_M3S = TABLE.column("inflow_m3s", flow("Past inflow, as the stage begins"));

    private InflowLagResults() {}

    static void write(SolvedStage solved, StateLayout layout, double[] incoming, Rows rows) {
        List<Hydro> hydros = solved.study().system().hydros();
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            for (int lag = 0; lag < solved.study().uncertainty().lags(); lag++) {
                rows.add(solved.step());
                rows.setInt(HYDRO_ID, hydros.get(hydro).id());
                rows.setInt(LAG_INDEX, lag);
                rows.set(INFLOW_M3S, incoming[layout.memory(lag, hydro)]);
            }
        }
    }
}
