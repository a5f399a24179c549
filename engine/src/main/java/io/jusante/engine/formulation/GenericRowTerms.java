package io.jusante.engine.formulation;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Range;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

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

    static List<GenericRowTerms> addAll(StageBuilder builder, Equipment equipment) {
        Function<GenericConstraint.Term, Expression> quantities = equipment.quantities();
        return builder.constraints.entries().stream()
                .map(entry -> add(builder, quantities, entry.constraint(), entry.row()))
                .toList();
    }

    private static GenericRowTerms add(
            StageBuilder builder,
            Function<GenericConstraint.Term, Expression> quantities,
            GenericConstraint constraint,
            GenericConstraint.Row row) {
        int block = Objects.requireNonNullElse(row.block(), Label.WHOLE_STAGE);
        Double penalty = constraint.penalty();
        double price = penalty == null ? 0 : penalty * builder.hours(block);
        Expression below = penalty != null && Double.isFinite(row.bounds().min())
                ? slack(builder, new Label("shortfall", constraint, block), price)
                : Expression.ZERO;
        Expression above = penalty != null && Double.isFinite(row.bounds().max())
                ? slack(builder, new Label("overshoot", constraint, block), price)
                : Expression.ZERO;
        Sum left = new Sum().add(below).add(-1, above);
        for (GenericConstraint.Term term : row.terms()) {
            left.add(term.coefficient(), quantities.apply(term));
        }
        Label label = new Label("bound", constraint, block);
        if (penalty == null) {
            builder.hard.require(HardLimit.Kind.CONSTRAINT, label, left.toExpression(), row.bounds(), scale(row));
        } else {
            builder.lp.require(label, left.toExpression(), row.bounds());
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

    private static Expression slack(StageBuilder builder, Label label, double price) {
        return builder.priced(label, Range.NON_NEGATIVE, CostCategory.GENERIC_VIOLATION, price);
    }
}
