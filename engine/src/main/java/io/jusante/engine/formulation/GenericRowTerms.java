package io.jusante.engine.formulation;

import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Range;
import java.util.List;
import java.util.Objects;

/**
 * One row of a generic constraint, and by how much it is missed.
 *
 * @param dollarsPerUnit the price of either slack; 0 on a hard row
 */
public record GenericRowTerms(
        GenericConstraint constraint,
        GenericConstraint.Row row,
        Expression below,
        Expression above,
        double dollarsPerUnit) {

    static List<GenericRowTerms> addAll(Draft draft, Equipment equipment) {
        return draft.constraints.entries().stream()
                .map(entry -> add(draft, equipment, entry.constraint(), entry.row()))
                .toList();
    }

    private static GenericRowTerms add(
            Draft draft, Equipment equipment, GenericConstraint constraint, GenericConstraint.Row row) {
        int block = Objects.requireNonNullElse(row.block(), Label.WHOLE_STAGE);
        Double penalty = constraint.penalty();
        double price = penalty == null ? 0 : penalty * draft.hours(block);
        Expression below = penalty != null && Double.isFinite(row.bounds().min())
                ? slack(draft, new Label("shortfall", constraint, block), price)
                : Expression.ZERO;
        Expression above = penalty != null && Double.isFinite(row.bounds().max())
                ? slack(draft, new Label("overshoot", constraint, block), price)
                : Expression.ZERO;
        Sum left = new Sum().add(below).add(-1, above);
        for (GenericConstraint.Term term : row.terms()) {
            left.add(term.coefficient(), equipment.quantity(term.quantity(), term.entity(), term.block()));
        }
        Label label = new Label("bound", constraint, block);
        if (penalty == null) {
            draft.hard.require(HardLimit.Kind.CONSTRAINT, label, left.toExpression(), row.bounds(), scale(row));
        } else {
            draft.lp.require(label, left.toExpression(), row.bounds());
        }
        return new GenericRowTerms(constraint, row, below, above, price);
    }

    /** Multiplying a constraint through must not change which limit gives way. */
    private static double scale(GenericConstraint.Row row) {
        return row.terms().stream()
                .mapToDouble(term -> Math.abs(term.coefficient()))
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    }

    private static Expression slack(Draft draft, Label label, double price) {
        return draft.priced(label, Range.NON_NEGATIVE, CostCategory.GENERIC_VIOLATION, price);
    }
}
