package io.jusante.engine.formulation;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.OutgoingState;
import io.jusante.engine.lp.Parameters;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.solver.LinearProgram;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The LP of one stage, without cuts. Immutable.
 *
 * @param stage the stage's position
 * @param futureColumn the cost of the stages that follow, before this stage's discount; free until cuts bound it
 * @param costs in $; their sum is the immediate cost
 * @param hardLimits empty unless the LP is elastic
 */
public record StageLp(
        int stage,
        double hours,
        ParametricLp lp,
        Parameters parameters,
        MoneyUnits units,
        int futureColumn,
        OutgoingState outgoing,
        Map<CostCategory, Expression> costs,
        Equipment equipment,
        List<GenericRowTerms> genericRows,
        List<HardLimit> hardLimits) {

    private static final double MORE_THAN_ANY_SYSTEM_MW = 1e9;

    /** In $, a value that the immediate cost cannot go below under any opening. */
    public double lowestCost() {
        // Whatever earns money earns most at its upper bound. Fuel counts too, as minimum outputs must be paid for.
        double[] largest = parameters.largestAvailabilities();
        LinearProgram program = lp.at(largest);
        double[] cheapest = new double[program.columns()];
        for (int column = 0; column < cheapest.length; column++) {
            cheapest[column] = program.costs()[column] < 0
                    ? reachable(program.columnUpper()[column])
                    : program.columnLower()[column];
        }
        double earned = 0;
        for (CostCategory category : Kinds.COSTS) {
            earned += category.canEarn() ? cost(category).value(cheapest, largest) : 0;
        }
        return earned + cost(CostCategory.THERMAL).value(cheapest, largest);
    }

    public StageLp withColumnUpper(double[] upper) {
        return new StageLp(
                stage,
                hours,
                lp.withColumnUpper(upper),
                parameters,
                units,
                futureColumn,
                outgoing,
                costs,
                equipment,
                genericRows,
                hardLimits);
    }

    /** By parameter, the slopes of a sum of the shifted rows' bounds, with these weights in the order of the rows. */
    public double[] parameterSlopes(double[] rowWeights) {
        double[] byParameter = new double[parameters.count()];
        List<ParametricLp.MovingBound> rows = lp.shiftedRows();
        for (int row = 0; row < rowWeights.length; row++) {
            rows.get(row).amount().addParameterSlopes(rowWeights[row], byParameter);
        }
        return byParameter;
    }

    public Expression cost(CostCategory category) {
        return Objects.requireNonNull(costs.get(category));
    }

    /** A cycle needs a finite floor to start from, even under a contract without a limit. */
    private static double reachable(double upper) {
        return Double.isFinite(upper) ? upper : MORE_THAN_ANY_SYSTEM_MW;
    }
}
