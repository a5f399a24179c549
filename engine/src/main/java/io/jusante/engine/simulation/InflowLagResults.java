package io.jusante.engine.simulation;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.simulation.table.InflowLagColumn;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** Reads the inflow lags that enter a stage. */
final class InflowLagResults {
    private InflowLagResults() {}

    static void read(SolvedStage solved, StateLayout layout, Rows<InflowLagColumn> rows) {
        List<Hydro> hydros = solved.system().hydros();
        int lags = solved.study().uncertainty().lags();
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            for (int lag = 0; lag < lags; lag++) {
                rows.add();
                rows.setInt(InflowLagColumn.STAGE_ID, solved.step());
                rows.setInt(InflowLagColumn.HYDRO_ID, hydros.get(hydro).id());
                rows.setInt(InflowLagColumn.LAG_INDEX, lag);
                rows.set(InflowLagColumn.INFLOW_M3S, solved.incoming(layout.memory(lag, hydro)));
            }
        }
    }
}
