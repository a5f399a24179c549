package io.jusante.engine.equipment.hydro;

import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.volume;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** The water on its way to each plant, with one row per lag. */
public final class TransitResults {
    public static final ResultTable TABLE = ResultTable.byStage("in_transit");
    private static final ResultColumn HYDRO_ID = TABLE.column("hydro_id", integer("Id of the receiving plant"));
    private static final ResultColumn LAG = TABLE.column("lag", integer("Stages until the water arrives, from 1"));
    private static final ResultColumn IN_TRANSIT_VOLUME_HM3 =
            TABLE.column("in_transit_volume_hm3", volume("Water under way as the stage ends"));
    private static final ResultColumn DELAYED_ARRIVAL_HM3 = TABLE.column(
            "delayed_arrival_hm3", volume("At lag 1, what arrived of the releases before this stage; else 0"));

    private TransitResults() {}

    static void write(SolvedStage solved, List<HydroTerms> plants, Rows rows) {
        List<Hydro> hydros = solved.study().system().hydros();

        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            TransitTerms transit = plants.get(hydro).transit();
            for (int lag = 1; lag <= transit.dueLaterHm3().size(); lag++) {
                rows.add(solved.step());
                rows.setInt(HYDRO_ID, hydros.get(hydro).id());
                rows.setInt(LAG, lag);
                rows.set(
                        IN_TRANSIT_VOLUME_HM3,
                        solved.value(transit.dueLaterHm3().get(lag - 1)));
                rows.set(DELAYED_ARRIVAL_HM3, lag == 1 ? solved.value(transit.dueHm3()) : 0);
            }
        }
    }
}
