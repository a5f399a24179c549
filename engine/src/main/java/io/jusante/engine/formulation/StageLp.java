package io.jusante.engine.formulation;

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
        // Only output and contracts earn money, and more of either never costs more.
        double[] largest = parameters.largestAvailabilities();
        LinearProgram program = lp.at(largest);
        double[] cheapest = new double[program.columns()];
        for (int column = 0; column < cheapest.length; column++) {
            cheapest[column] = program.costs()[column] < 0
                    ? reachable(program.columnUpper()[column])
                    : program.columnLower()[column];
        }
        double earned = 0;
        for (CostCategory category :
                List.of(CostCategory.CONTRACT, CostCategory.NON_CONTROLLABLE_REWARD, CostCategory.THERMAL)) {
            earned += cost(category).value(cheapest, largest);
        }
        return earned;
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

    public Expression cost(CostCategory category) {
        return Objects.requireNonNull(costs.get(category));
    }

    /** A cycle needs a finite floor to start from, even under a contract without a limit. */
    private static double reachable(double upper) {
        return Double.isFinite(upper) ? upper : MORE_THAN_ANY_SYSTEM_MW;
    }
}
