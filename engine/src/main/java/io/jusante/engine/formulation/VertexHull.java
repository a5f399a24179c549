package io.jusante.engine.formulation;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Range;
import io.jusante.policy.Cut;
import io.jusante.policy.Vertex;
import java.util.BitSet;
import java.util.List;

/**
 * An upper bound on a stage's future cost: the convex hull of states whose cost is bounded, and outside it a price on
 * the distance.
 *
 * @param lipschitz by state variable, in $ per unit: a slope that the future cost never exceeds
 */
public record VertexHull(List<Vertex> vertices, double[] lipschitz, Leeway leeway) {
    /** Where, outside the hull, later stages are sure to have a solution. */
    public enum Leeway {
        ANYWHERE,
        MORE_WATER,
        NONE
    }

    void add(StageBuilder builder, Expression future, MoneyUnits units) {
        List<Expression> weights = StageBuilder.each(
                vertices.size(),
                _ -> Expression.column(builder.lp.column(Label.of("vertex weight"), Range.NON_NEGATIVE)));
        // The weights sum to 1, so what all values have in common stays out of the matrix.
        double lowest = vertices.stream().mapToDouble(Vertex::upperBound).min().orElseThrow();
        Sum total = new Sum();
        Sum unexplained = new Sum().add(future);
        for (int vertex = 0; vertex < weights.size(); vertex++) {
            total.add(weights.get(vertex));
            double dollars = (vertices.get(vertex).upperBound() - lowest) * Cut.DOLLARS_PER_UNIT;
            unexplained.add(-dollars / units.future(), weights.get(vertex));
        }
        builder.lp.require(Label.of("vertex weights"), total.toExpression(), Range.exactly(1));
        BitSet water = builder.layout.water();
        for (int state = 0; state < lipschitz.length; state++) {
            if (lipschitz[state] > 0) {
                unexplained.add(
                        -lipschitz[state] / units.future(), distance(builder, weights, state, water.get(state)));
            }
        }
        builder.lp.require(
                Label.of("future cost of the vertices"),
                unexplained.toExpression(),
                Range.exactly(lowest * Cut.DOLLARS_PER_UNIT / units.future()));
    }

    private Expression distance(StageBuilder builder, List<Expression> weights, int state, boolean isWater) {
        boolean mayRise = leeway == Leeway.ANYWHERE || (leeway == Leeway.MORE_WATER && isWater);
        Expression above = departure(builder, "state above the vertices", mayRise);
        Expression below = departure(builder, "state below the vertices", leeway == Leeway.ANYWHERE);
        // Measuring from the first vertex keeps the row empty where all vertices agree.
        double origin = vertices.getFirst().state()[state];
        Sum offset = new Sum().add(builder.outgoingValue(state)).add(-1, above).add(below);
        for (int vertex = 1; vertex < weights.size(); vertex++) {
            offset.add(origin - vertices.get(vertex).state()[state], weights.get(vertex));
        }
        builder.lp.require(Label.of("state among the vertices"), offset.toExpression(), Range.exactly(origin));
        return above.plus(below);
    }

    private static Expression departure(StageBuilder builder, String what, boolean allowed) {
        return allowed
                ? builder.lp.variable(Label.of(what), Range.NON_NEGATIVE)
                : builder.hard.miss(HardLimit.Kind.LATER_STAGES, Label.of(what), 1);
    }
}
