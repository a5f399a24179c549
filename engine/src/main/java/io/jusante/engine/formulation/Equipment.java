package io.jusante.engine.formulation;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The terms of all equipment at one stage. */
public record Equipment(List<OfKind<?>> kinds) {
    /** The terms of one kind, by entity. */
    public record OfKind<T>(EquipmentKind<?, T> kind, List<T> terms) {
        static <T> OfKind<T> add(EquipmentKind<?, T> kind, StageBuilder builder) {
            return new OfKind<>(kind, kind.addTo(builder));
        }

        public void write(SolvedStage solved, Function<ResultTable, Rows> tables) {
            kind.write(solved, terms, tables.apply(kind.table()));
            kind.writeDetails(solved, terms, tables);
        }

        public List<EquipmentKind.Given> givens(int entity) {
            return kind.givens(terms.get(entity));
        }

        private void putVariables(Map<Quantity, Function<GenericConstraint.Term, Expression>> variables) {
            for (EquipmentKind.Variable<T> variable : kind.variables()) {
                variables.put(variable.quantity(), term -> variable.value(terms.get(term.entity()), term));
            }
        }
    }

    static Equipment add(StageBuilder builder) {
        return new Equipment(Kinds.IN_LP_ORDER.stream()
                .<OfKind<?>>map(kind -> OfKind.add(kind, builder))
                .toList());
    }

    /** Gives the quantity that a term of a generic constraint names, without the term's coefficient. */
    Function<GenericConstraint.Term, Expression> quantities() {
        Map<Quantity, Function<GenericConstraint.Term, Expression>> variables = new HashMap<>();
        kinds.forEach(equipment -> equipment.putVariables(variables));
        return term -> Objects.requireNonNull(variables.get(term.quantity())).apply(term);
    }
}
