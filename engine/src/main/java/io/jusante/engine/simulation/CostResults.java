package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.CostColumn.BLOCK_ID;
import static io.jusante.engine.simulation.table.CostColumn.CONTRACT_COST;
import static io.jusante.engine.simulation.table.CostColumn.CURTAILMENT_COST;
import static io.jusante.engine.simulation.table.CostColumn.DEFICIT_COST;
import static io.jusante.engine.simulation.table.CostColumn.DISCOUNT_FACTOR;
import static io.jusante.engine.simulation.table.CostColumn.EVAPORATION_VIOLATION_COST;
import static io.jusante.engine.simulation.table.CostColumn.EXCESS_COST;
import static io.jusante.engine.simulation.table.CostColumn.EXCHANGE_COST;
import static io.jusante.engine.simulation.table.CostColumn.FILLING_TARGET_COST;
import static io.jusante.engine.simulation.table.CostColumn.FPHA_TURBINED_COST;
import static io.jusante.engine.simulation.table.CostColumn.FUTURE_COST;
import static io.jusante.engine.simulation.table.CostColumn.GENERATION_VIOLATION_COST;
import static io.jusante.engine.simulation.table.CostColumn.GENERIC_VIOLATION_COST;
import static io.jusante.engine.simulation.table.CostColumn.HYDRO_VIOLATION_COST;
import static io.jusante.engine.simulation.table.CostColumn.IMMEDIATE_COST;
import static io.jusante.engine.simulation.table.CostColumn.INFLOW_PENALTY_COST;
import static io.jusante.engine.simulation.table.CostColumn.OUTFLOW_VIOLATION_ABOVE_COST;
import static io.jusante.engine.simulation.table.CostColumn.OUTFLOW_VIOLATION_BELOW_COST;
import static io.jusante.engine.simulation.table.CostColumn.PUMPING_COST;
import static io.jusante.engine.simulation.table.CostColumn.SPILLAGE_COST;
import static io.jusante.engine.simulation.table.CostColumn.STAGE_ID;
import static io.jusante.engine.simulation.table.CostColumn.STORAGE_VIOLATION_COST;
import static io.jusante.engine.simulation.table.CostColumn.THERMAL_COST;
import static io.jusante.engine.simulation.table.CostColumn.TOTAL_COST;
import static io.jusante.engine.simulation.table.CostColumn.TURBINED_VIOLATION_COST;
import static io.jusante.engine.simulation.table.CostColumn.WITHDRAWAL_VIOLATION_COST;

import io.jusante.engine.formulation.CostCategory;
import io.jusante.engine.simulation.table.CostColumn;
import io.jusante.engine.simulation.table.Rows;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Reads the costs of a stage. */
final class CostResults {
    private static final Set<CostColumn> HYDRO_VIOLATIONS =
            EnumSet.range(OUTFLOW_VIOLATION_BELOW_COST, WITHDRAWAL_VIOLATION_COST);
    private static final Set<CostColumn> CATEGORIES = EnumSet.range(THERMAL_COST, PUMPING_COST);

    private CostResults() {}

    /** @param discount what $1 at this stage is worth at the first */
    static void read(SolvedStage solved, double discount, double curtailmentCost, Rows<CostColumn> rows) {
        Map<CostColumn, Double> costs = new EnumMap<>(CostColumn.class);
        double immediate = 0;
        for (CostCategory category : CostCategory.values()) {
            double cost = solved.value(solved.lp().cost(category));
            costs.merge(column(category), cost, Double::sum);
            immediate += cost;
        }
        costs.put(CURTAILMENT_COST, curtailmentCost);
        for (CostColumn violation : HYDRO_VIOLATIONS) {
            costs.merge(HYDRO_VIOLATION_COST, costs.getOrDefault(violation, 0.0), Double::sum);
        }
        rows.add();
        rows.setInt(STAGE_ID, solved.step());
        rows.setNull(BLOCK_ID);
        rows.set(TOTAL_COST, immediate + solved.futureCost());
        rows.set(IMMEDIATE_COST, immediate);
        rows.set(FUTURE_COST, solved.futureCost());
        rows.set(DISCOUNT_FACTOR, discount);
        for (CostColumn category : CATEGORIES) {
            rows.set(category, costs.getOrDefault(category, 0.0));
        }
    }

    private static CostColumn column(CostCategory category) {
        return switch (category) {
            case THERMAL -> THERMAL_COST;
            case CONTRACT -> CONTRACT_COST;
            case DEFICIT -> DEFICIT_COST;
            case EXCESS -> EXCESS_COST;
            case STORAGE_VIOLATION -> STORAGE_VIOLATION_COST;
            case FILLING_TARGET -> FILLING_TARGET_COST;
            case OUTFLOW_BELOW -> OUTFLOW_VIOLATION_BELOW_COST;
            case OUTFLOW_ABOVE -> OUTFLOW_VIOLATION_ABOVE_COST;
            case TURBINED_BELOW -> TURBINED_VIOLATION_COST;
            case GENERATION_BELOW -> GENERATION_VIOLATION_COST;
            case EVAPORATION_VIOLATION -> EVAPORATION_VIOLATION_COST;
            case WITHDRAWAL_VIOLATION -> WITHDRAWAL_VIOLATION_COST;
            case ADDED_INFLOW -> INFLOW_PENALTY_COST;
            case GENERIC_VIOLATION -> GENERIC_VIOLATION_COST;
            case SPILLAGE, DIVERSION -> SPILLAGE_COST;
            case TURBINED -> FPHA_TURBINED_COST;
            case NON_CONTROLLABLE_REWARD -> CURTAILMENT_COST;
            case EXCHANGE -> EXCHANGE_COST;
        };
    }
}
