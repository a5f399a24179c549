package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.BusColumn.DEFICIT_MW;
import static io.jusante.engine.simulation.table.BusColumn.DEFICIT_MWH;
import static io.jusante.engine.simulation.table.BusColumn.EXCESS_MW;
import static io.jusante.engine.simulation.table.BusColumn.EXCESS_MWH;
import static io.jusante.engine.simulation.table.BusColumn.LOAD_MW;
import static io.jusante.engine.simulation.table.BusColumn.LOAD_MWH;
import static io.jusante.engine.simulation.table.BusColumn.SPOT_PRICE;

import io.jusante.engine.formulation.BusTerms;
import io.jusante.engine.model.Bus;
import io.jusante.engine.simulation.table.BusColumn;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;

/** Reads the load, the imbalance and the price of each bus in a stage. */
final class BusResults {
    private BusResults() {}

    static void read(SolvedStage solved, Rows<BusColumn> rows) {
        List<Bus> buses = solved.system().buses();
        for (int index = 0; index < buses.size(); index++) {
            for (int block = 0; block < solved.blockCount(); block++) {
                BusTerms terms = solved.equipment().buses().get(index).get(block);
                double hours = solved.hours(block);
                double load = solved.value(terms.load());
                double deficit = solved.nonNegative(terms.deficit());
                double excess = solved.nonNegative(terms.excess());
                rows.add(solved.step(), block, buses.get(index).id());
                rows.set(LOAD_MW, load);
                rows.set(LOAD_MWH, load * hours);
                rows.set(DEFICIT_MW, deficit);
                rows.set(DEFICIT_MWH, deficit * hours);
                rows.set(EXCESS_MW, excess);
                rows.set(EXCESS_MWH, excess * hours);
                rows.set(SPOT_PRICE, solved.dual(terms.balanceRow()) / hours);
            }
        }
    }
}
