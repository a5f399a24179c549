package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.simulation.table.ColumnSpec;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.engine.stage.StageSolution;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The table of costs, with one row per stage. Costs are not discounted. */
public final class CostResults {
    public static final ResultTable TABLE = ResultTable.byStage("costs");

    private static final ResultColumn BLOCK_ID = TABLE.column("block_id", ColumnSpec.BLOCK);
    private static final ResultColumn TOTAL_COST =
            TABLE.column("total_cost", money("Immediate plus future cost; not to be summed over stages"));
    public static final ResultColumn IMMEDIATE_COST = TABLE.column(
            "immediate_cost",
            money(
                    "The categories from thermal_cost on, less the curtailment price of all available non-controllable energy"));
    private static final ResultColumn FUTURE_COST =
            TABLE.column("future_cost", money("The policy's estimate of all later costs, discounted to this stage"));
    public static final ResultColumn DISCOUNT_FACTOR =
            TABLE.column("discount_factor", number("", "Present value of one unit of money spent in this stage"));
    private static final Map<String, ResultColumn> BY_CATEGORY = categoryColumns();
    private static final int HYDRO_VIOLATION_COLUMNS = 6;

    private CostResults() {}

    public static ResultColumn column(CostCategory category) {
        return Objects.requireNonNull(BY_CATEGORY.get(category.column()));
    }

    /** @param discount what $1 at this stage is worth at the first */
    static void write(SolvedStage solved, StageSolution solution, double discount, Rows rows) {
        double[] costs = new double[rows.columns().size()];
        double immediate = 0;
        for (Map.Entry<CostCategory, Expression> part : solution.lp().costs().entrySet()) {
            double cost = solved.value(part.getValue());
            costs[column(part.getKey()).ordinal()] += cost;
            immediate += cost;
        }
        solved.shownCosts().forEach((category, cost) -> costs[column(category).ordinal()] = cost);
        int sum = column(CostCategory.HYDRO_VIOLATIONS).ordinal();
        for (int next = 1; next <= HYDRO_VIOLATION_COLUMNS; next++) {
            costs[sum] += costs[sum + next];
        }

        rows.add(solved.step());
        rows.setNull(BLOCK_ID);
        rows.set(TOTAL_COST, immediate + solution.futureCost());
        rows.set(IMMEDIATE_COST, immediate);
        rows.set(FUTURE_COST, solution.futureCost());
        rows.set(DISCOUNT_FACTOR, discount);
        BY_CATEGORY.values().forEach(column -> rows.set(column, costs[column.ordinal()]));
    }

    private static Map<String, ResultColumn> categoryColumns() {
        Map<String, ResultColumn> columns = new HashMap<>();
        for (CostCategory category : Stream.concat(Stream.of(CostCategory.FUEL_ORDERED), Kinds.COSTS.stream())
                .toList()) {
            columns.computeIfAbsent(category.column(), header -> TABLE.column(header, money(category.description())));
        }
        return columns;
    }
}
