package io.jusante.engine.equipment.hydro;

import static io.jusante.engine.simulation.table.ColumnSpec.energy;
import static io.jusante.engine.simulation.table.ColumnSpec.flow;
import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroCell;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** One row per stage, plant, bus and block, for all plants of a study in which some plant feeds several buses. */
public final class CellResults {
    public static final ResultTable TABLE = ResultTable.byBlock("hydro_bus_generation", "hydro_id", "Id of the plant");

    public static final ResultColumn BUS_ID = TABLE.column("bus_id", integer("Id of the bus"));
    private static final ResultColumn TURBINED_M3S =
            TABLE.column("turbined_m3s", flow("Flow through the plant's turbines on this bus"));
    private static final ResultColumn GENERATION_MW = TABLE.column("generation_mw", power("Their output"));
    public static final ResultColumn GENERATION_MWH =
            TABLE.column("generation_mwh", energy("Their output over the block"));

    private CellResults() {}

    static void write(SolvedStage solved, List<HydroTerms> plants, Rows rows) {
        PowerSystem system = solved.study().system();
        if (system.hydros().stream().allMatch(hydro -> hydro.severalCells().isEmpty())) {
            return;
        }
        for (int index = 0; index < plants.size(); index++) {
            Hydro hydro = system.hydros().get(index);
            for (HydroCell cell : hydro.cells()) {
                for (int block = 0; block < solved.blockCount(); block++) {
                    CellTerms terms = plants.get(index).releases().get(block).atBus(cell.bus());
                    double generation = solved.value(terms.generation());
                    rows.add(solved.step(), block, hydro.id());
                    rows.setInt(BUS_ID, system.buses().get(cell.bus()).id());
                    rows.set(TURBINED_M3S, solved.value(terms.turbined()));
                    rows.set(GENERATION_MW, generation);
                    rows.set(GENERATION_MWH, generation * solved.hours(block));
                }
            }
        }
    }
}
