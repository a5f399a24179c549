package io.jusante.io.output;

import io.jusante.engine.simulation.table.ResultColumn;
import io.jusante.engine.simulation.table.Rows;
import io.jusante.io.bounds.Figure;
import io.jusante.io.bounds.Premises;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.SelectionRecord;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the history of a policy's training. */
final class TrainingTables {
    private TrainingTables() {}

    static void write(OutputDirectory output, Policy policy, Premises premises) throws IOException {
        OutputFiles.writeParquet(output.convergence(), convergence(policy.history(), premises));
        Rows upperBounds = upperBounds(policy.history(), premises);
        if (upperBounds.size() > 0) {
            OutputFiles.writeParquet(output.upperBounds(), upperBounds);
        }
        if (!policy.selections().isEmpty()) {
            OutputFiles.writeParquet(output.cutSelection(), selections(policy.selections()));
        }
    }

    static @Nullable Double gapPercent(IterationRecord iteration, Premises premises) {
        return premises.holds(Figure.LOWER_BOUND) && iteration.hasPathCost() && iteration.lowerBound() > 0
                ? 100 * iteration.gap()
                : null;
    }

    private static Rows convergence(List<IterationRecord> history, Premises premises) {
        Rows rows = new Rows(ConvergenceColumn.TABLE.columns());
        for (IterationRecord iteration : history) {
            rows.add();
            rows.setInt(ConvergenceColumn.ITERATION, iteration.iteration());
            rows.set(ConvergenceColumn.LOWER_BOUND, iteration.lowerBound());
            if (iteration.hasPathCost()) {
                rows.set(ConvergenceColumn.UPPER_BOUND_MEAN, iteration.upperBoundMean());
                rows.set(ConvergenceColumn.UPPER_BOUND_STD, iteration.upperBoundDeviation());
            } else {
                rows.setNull(ConvergenceColumn.UPPER_BOUND_MEAN);
                rows.setNull(ConvergenceColumn.UPPER_BOUND_STD);
            }
            Double gap = gapPercent(iteration, premises);
            if (gap == null) {
                rows.setNull(ConvergenceColumn.GAP_PERCENT);
            } else {
                rows.set(ConvergenceColumn.GAP_PERCENT, gap);
            }
            rows.setInt(ConvergenceColumn.CUTS_ADDED, iteration.cutsAdded());
            rows.setInt(ConvergenceColumn.CUTS_REMOVED, iteration.cutsRemoved());
            rows.setLong(ConvergenceColumn.CUTS_ACTIVE, iteration.cutsActive());
            rows.setLong(ConvergenceColumn.TIME_FORWARD_MS, iteration.forwardMillis());
            rows.setLong(ConvergenceColumn.TIME_BACKWARD_MS, iteration.backwardMillis());
            rows.setLong(ConvergenceColumn.TIME_TOTAL_MS, iteration.totalMillis());
            rows.setInt(ConvergenceColumn.FORWARD_PASSES, iteration.forwardPasses());
            rows.setLong(ConvergenceColumn.LP_SOLVES, iteration.lpSolves());
            rows.setInt(ConvergenceColumn.STEERED_PATHS, iteration.steeredPaths());
        }
        return rows;
    }

    private static Rows upperBounds(List<IterationRecord> history, Premises premises) {
        Rows rows = new Rows(UpperBoundColumn.TABLE.columns());
        for (IterationRecord iteration : history) {
            Double upper = iteration.innerUpperBound();
            if (upper != null) {
                rows.add();
                rows.setInt(UpperBoundColumn.ITERATION, iteration.iteration());
                rows.set(UpperBoundColumn.LOWER_BOUND, iteration.lowerBound());
                rows.set(UpperBoundColumn.UPPER_BOUND, upper);
                if (premises.hasGapTo(Figure.GUARANTEED_BOUND)) {
                    rows.set(UpperBoundColumn.GAP_PERCENT, Gap.percent(iteration.lowerBound(), upper));
                } else {
                    rows.setNull(UpperBoundColumn.GAP_PERCENT);
                }
            }
        }
        return rows;
    }

    private static Rows selections(List<SelectionRecord> passes) {
        Rows rows = new Rows(SelectionColumn.TABLE.columns());
        for (SelectionRecord pass : passes) {
            rows.add();
            rows.setInt(SelectionColumn.ITERATION, pass.iteration());
            rows.setInt(SelectionColumn.STAGE, pass.pool());
            rows.setInt(SelectionColumn.CUTS_POPULATED, pass.populated());
            rows.setInt(SelectionColumn.CUTS_ACTIVE_BEFORE, pass.activeBefore());
            rows.setInt(SelectionColumn.CUTS_DEACTIVATED, pass.deactivated());
            rows.setInt(SelectionColumn.CUTS_ACTIVE_AFTER, pass.activeAfter());
            rows.set(SelectionColumn.SELECTION_TIME_MS, pass.millis());
            setOrNull(rows, SelectionColumn.BUDGET_EVICTED, pass.evicted());
            setOrNull(rows, SelectionColumn.ACTIVE_AFTER_BUDGET, pass.activeAfterCap());
        }
        return rows;
    }

    private static void setOrNull(Rows rows, ResultColumn column, @Nullable Integer value) {
        if (value == null) {
            rows.setNull(column);
        } else {
            rows.setInt(column, value);
        }
    }
}
