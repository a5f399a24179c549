package io.jusante.engine.lp;

import java.util.List;
import java.util.Map;

/**
 * The state variables other than inflow memory, as a stage ends. A <em>decided</em> one is a single column, and a
 * <em>carried</em> one is a function of parameters alone. All are in the order of the state.
 */
public record OutgoingState(List<Variable> all, List<Variable> carried, int[] decidedStates, int[] decidedColumns) {

    /** A place in the state, and what it holds. */
    public record Variable(int state, Expression value) {}

    static OutgoingState of(Map<Integer, Expression> byState) {
        List<Variable> all = byState.entrySet().stream()
                .map(entry -> new Variable(entry.getKey(), entry.getValue()))
                .toList();
        List<Variable> decided =
                all.stream().filter(variable -> variable.value.hasColumns()).toList();
        return new OutgoingState(
                all,
                all.stream().filter(variable -> !variable.value.hasColumns()).toList(),
                decided.stream().mapToInt(Variable::state).toArray(),
                decided.stream().mapToInt(variable -> variable.value.asColumn()).toArray());
    }
}
