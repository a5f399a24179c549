package io.jusante.engine.simulation;

import io.jusante.engine.formulation.GenericRowTerms;
import io.jusante.engine.model.Range;
import io.jusante.engine.simulation.table.GenericViolationColumn;
import io.jusante.engine.simulation.table.Rows;

/** Reads by how much each row of the generic constraints is missed in a stage. */
final class ConstraintResults {
    private ConstraintResults() {}

    static void read(SolvedStage solved, Rows<GenericViolationColumn> rows) {
        for (GenericRowTerms terms : solved.lp().genericRows()) {
            Integer block = terms.row().block();
            Range bounds = terms.row().bounds();
            double below = solved.nonNegative(terms.below());
            double above = solved.nonNegative(terms.above());
            rows.add(
                    solved.step(), block == null ? 0 : block, terms.constraint().id());
            if (block == null) {
                rows.setNull(GenericViolationColumn.BLOCK_ID);
            }
            rows.set(GenericViolationColumn.SLACK_VALUE, bounds.min() == bounds.max() ? below - above : below + above);
            rows.set(GenericViolationColumn.SLACK_COST, terms.dollarsPerUnit() * (below + above));
        }
    }
}
