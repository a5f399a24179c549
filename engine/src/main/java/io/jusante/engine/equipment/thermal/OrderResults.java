package io.jusante.engine.equipment.thermal;

import static io.jusante.engine.simulation.table.ColumnSpec.integer;
import static io.jusante.engine.simulation.table.ColumnSpec.power;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.time.LocalDate;
import java.util.List;

/** What a stage orders: the fuel of all its orders, and a row for each that is delivered after the study. */
public final class OrderResults {
    public static final ResultTable TABLE = ResultTable.byStage("anticipated_lanes");

    private static final ResultColumn THERMAL_ID = TABLE.column("thermal_id", integer("Id of the plant"));
    private static final ResultColumn DELIVERY_DATE =
            TABLE.column("delivery_date", integer("First day of the post-study stage, as YYYYMMDD"));
    private static final ResultColumn DEPOSITED_MW =
            TABLE.column("deposited_decision_mw", power("Mean output ordered at this stage"));
    private static final ResultColumn CARRIED_MW =
            TABLE.column("carried_committed_mw", power("The same, as the state holds it until the study ends"));

    private OrderResults() {}

    static void write(SolvedStage solved, List<ThermalTerms> plants, Rows rows) {
        double fuel = 0;
        for (ThermalTerms plant : plants) {
            Order order = plant.order();
            if (order == null) {
                continue;
            }
            double mw = solved.value(order.mw());
            fuel += order.costPerMw() * mw;
            if (order.afterStudy()) {
                rows.add(solved.step());
                rows.setInt(THERMAL_ID, plant.thermal().id());
                rows.setInt(DELIVERY_DATE, asNumber(order.delivery().start()));
                rows.set(DEPOSITED_MW, mw);
                rows.set(CARRIED_MW, mw);
            }
        }
        solved.shownCosts().put(CostCategory.FUEL_ORDERED, fuel);
    }

    private static int asNumber(LocalDate date) {
        return date.getYear() * 10_000 + date.getMonthValue() * 100 + date.getDayOfMonth();
    }
}
