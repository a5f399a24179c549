package io.jusante.engine.simulation;

import static io.jusante.engine.simulation.table.ColumnSpec.money;
import static io.jusante.engine.simulation.table.ColumnSpec.number;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.formulation.GenericRowTerms;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.Range;
import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.ResultTable;
import io.jusante.engine.simulation.table.Rows;
import java.util.List;
import java.util.Objects;

/** By how much the generic constraints are missed, with one row for each that they add to a stage. */
public final class ConstraintResults {
    public static final ResultTable TABLE = ResultTable.byBlock(
                    "generic_violations", "constraint_id", "Id of the constraint")
            .in("violations/generic");

    public static final ResultColumn SLACK_VALUE = TABLE.column(
            "slack_value",
            number("", "Violation in the unit of the expression; for an equality, shortfall less excess"));
    public static final ResultColumn SLACK_COST = TABLE.column("slack_cost", money("Penalty paid"));

    private ConstraintResults() {}

    static void write(SolvedStage solved, List<GenericRowTerms> genericRows, Rows rows) {
        for (GenericRowTerms terms : genericRows) {
            int block = Objects.requireNonNullElse(terms.row().block(), Label.WHOLE_STAGE);
            Range bounds = terms.row().bounds();
            double below = solved.nonNegative(terms.below());
            double above = solved.nonNegative(terms.above());
            rows.add(solved.step(), block, terms.constraint().id());
            rows.set(SLACK_VALUE, bounds.min() == bounds.max() ? below - above : below + above);
            rows.set(SLACK_COST, terms.dollarsPerUnit() * (below + above));
        }
    }
}
