package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.model.Range;
import java.util.List;
import java.util.function.Function;

/**
 * One block's turbined and spilled flow, and what they lack of the minimum outflow.
 *
 * <p>Minimum outflows would be two thirds of a national system's rows, so {@link #aroundMinimum} does without them.
 *
 * @param turbined by cell
 */
record Outflow(List<Expression> turbined, Expression spilled, Expression shortfall) {

    /**
     * Starts from turbining just the minimum, and makes each way of departing from that a column: turbining more,
     * spilling some of it instead, or holding some of it back. The minimum then holds by construction. For a plant with one cell.
     *
     * @param surplusSpill what the plant spills beyond its minimum outflow, the same in all blocks
     */
    static Outflow aroundMinimum(
            LpBuilder lp,
            Function<String, Label> label,
            double minimum,
            double largestTurbined,
            Expression surplusSpill) {
        double base = Math.min(minimum, largestTurbined);
        Expression more = lp.variable(label.apply("turbined above the minimum"), Range.upTo(largestTurbined - base));
        Expression spilledInstead = lp.variable(label.apply("minimum outflow spilled"), Range.upTo(base));
        Expression heldBack = lp.variable(label.apply("minimum outflow held back"), Range.upTo(base));
        // Both at once pay only where water is scarce and power is in surplus.
        lp.requireIfViolated(label.apply("minimum outflow not turbined"), spilledInstead.plus(heldBack), base);

        // What the turbines cannot pass is spilled, unless it is held back too.
        double beyondTurbines = minimum - base;
        Expression notSpilled = lp.variable(label.apply("minimum outflow not spilled"), Range.upTo(beyondTurbines));
        return new Outflow(
                List.of(Expression.constant(base)
                        .plus(more)
                        .minus(spilledInstead)
                        .minus(heldBack)),
                Expression.constant(beyondTurbines)
                        .plus(surplusSpill)
                        .plus(spilledInstead)
                        .minus(notSpilled),
                heldBack.plus(notSpilled));
    }
}
