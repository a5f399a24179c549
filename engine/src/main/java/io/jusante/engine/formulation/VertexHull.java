package io.jusante.engine.formulation;

import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Uncertainty;
import io.jusante.policy.Cut;
import io.jusante.policy.Vertex;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An upper bound on a stage's future cost: the convex hull of states whose cost is bounded, and outside it a price on
 * the distance.
 *
 * @param lipschitz by state variable, in $ per unit: a slope that the future cost never exceeds
 */
public record VertexHull(List<Vertex> vertices, double[] lipschitz) {

    void add(Draft draft, Expression future, MoneyUnits units) {
        List<Expression> weights = Draft.each(
                vertices.size(),
                _ -> Expression.column(draft.lp.column(Label.of("vertex weight"), Range.NON_NEGATIVE)));
        // The weights sum to 1, so what all values have in common stays out of the matrix.
        double lowest = vertices.stream().mapToDouble(Vertex::upperBound).min().orElseThrow();
        Sum total = new Sum();
        Sum unexplained = new Sum().add(future);
        for (int vertex = 0; vertex < weights.size(); vertex++) {
            total.add(weights.get(vertex));
            double dollars = (vertices.get(vertex).upperBound() - lowest) * Cut.DOLLARS_PER_UNIT;
            unexplained.add(-dollars / units.future(), weights.get(vertex));
        }
        draft.lp.require(Label.of("vertex weights"), total.toExpression(), Range.exactly(1));
        outgoingState(draft).forEach((state, value) -> {
            if (lipschitz[state] > 0) {
                unexplained.add(-lipschitz[state] / units.future(), distance(draft, weights, state, value));
            }
        });
        draft.lp.require(
                Label.of("future cost of the vertices"),
                unexplained.toExpression(),
                Range.exactly(lowest * Cut.DOLLARS_PER_UNIT / units.future()));
    }

    private Expression distance(Draft draft, List<Expression> weights, int state, Expression value) {
        Expression above = draft.lp.variable(Label.of("state above the vertices"), Range.NON_NEGATIVE);
        Expression below = draft.lp.variable(Label.of("state below the vertices"), Range.NON_NEGATIVE);
        // Measuring from the first vertex keeps the row empty where all vertices agree.
        double origin = vertices.getFirst().state()[state];
        Sum offset = new Sum().add(value).add(-1, above).add(below);
        for (int vertex = 1; vertex < weights.size(); vertex++) {
            offset.add(origin - vertices.get(vertex).state()[state], weights.get(vertex));
        }
        draft.lp.require(Label.of("state among the vertices"), offset.toExpression(), Range.exactly(origin));
        return above.plus(below);
    }

    private static Map<Integer, Expression> outgoingState(Draft draft) {
        Map<Integer, Expression> state = new TreeMap<>();
        draft.outgoing().all().forEach(outgoing -> state.put(outgoing.state(), outgoing.value()));
        Uncertainty uncertainty = draft.study.uncertainty();
        MemoryTransition transition = uncertainty.stages().get(draft.position).transition();
        for (int hydro = 0; hydro < draft.study.system().hydros().size(); hydro++) {
            for (int slot = 0; slot < uncertainty.memorySlots(); slot++) {
                Sum memory = new Sum().add(transition.fromInflow()[slot], draft.parameters.inflow(hydro));
                for (int source = 0; source < uncertainty.memorySlots(); source++) {
                    Expression earlier = draft.parameters.incoming(draft.layout.memory(source, hydro));
                    memory.add(transition.fromMemory()[slot][source], earlier);
                }
                state.put(draft.layout.memory(slot, hydro), memory.toExpression());
            }
        }
        return state;
    }
}
