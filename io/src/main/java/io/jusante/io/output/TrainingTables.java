package io.jusante.io.output;

import io.jusante.engine.model.Graph;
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

    static void write(OutputDirectory output, Graph graph, Policy policy, Premises premises) throws IOException {
        OutputFiles.writeParquet(output.convergence(), convergence(policy.history(), premises));
        Rows upperBounds = upperBounds(policy.history(), premises);
        if (upperBounds.size() > 0) {
            OutputFiles.writeParquet(output.upperBounds(), upperBounds);
        }
        if (!policy.selections().isEmpty()) {
            OutputFiles.writeParquet(output.cutSelection(), selections(graph, policy.selections()));
        }
    }

    static @Nullable Double gapPercent(IterationRecord iteration, Premises premises) {
        return premises.holds(Figure.LOWER_BOUND) && iteration.hasPathCost() && iteration.lowerBound() > 0
                ? 100 * iteration.gap()
                : null;
    }

    static @Nullable Double deviation(IterationRecord iteration) {
        return iteration.hasPathCost() && !iteration.exact() ? iteration.upperBoundDeviation() : null;
    }

    static String upperBoundKind(IterationRecord iteration) {
        return iteration.exact() ? ConvergenceColumn.EXACT : "statistical";
    }

    private static Rows convergence(List<IterationRecord> history, Premises premises) {
        Rows rows = new Rows(ConvergenceColumn.TABLE.columns());
        for (IterationRecord iteration : history) {
            rows.add();
            rows.setInt(ConvergenceColumn.ITERATION, iteration.iteration());
            rows.set(ConvergenceColumn.LOWER_BOUND, iteration.lowerBound());
            setNumberOrNull(
                    rows,
                    ConvergenceColumn.UPPER_BOUND_MEAN,
                    iteration.hasPathCost() ? iteration.upperBoundMean() : null);
            setNumberOrNull(rows, ConvergenceColumn.UPPER_BOUND_STD, deviation(iteration));
            rows.setText(ConvergenceColumn.UPPER_BOUND_KIND, upperBoundKind(iteration));
            setNumberOrNull(rows, ConvergenceColumn.GAP_PERCENT, gapPercent(iteration, premises));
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
                Double gap =
                        premises.hasGapTo(Figure.GUARANTEED_BOUND) ? Gap.percent(iteration.lowerBound(), upper) : null;
                setNumberOrNull(rows, UpperBoundColumn.GAP_PERCENT, gap);
            }
        }
        return rows;
    }

    private static Rows selections(Graph graph, List<SelectionRecord> passes) {
        Rows rows = new Rows(SelectionColumn.TABLE.columns());
        for (SelectionRecord pass : passes) {
            rows.add();
            rows.setInt(SelectionColumn.ITERATION, pass.iteration());
            rows.setInt(SelectionColumn.STAGE, graph.owner(pass.pool()).stage());
            rows.setInt(SelectionColumn.NODE, graph.owner(pass.pool()).id());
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

    private static void setNumberOrNull(Rows rows, ResultColumn column, @Nullable Double value) {
        if (value == null) {
            rows.setNull(column);
        } else {
            rows.set(column, value);
        }
    }

    private static void setOrNull(Rows rows, ResultColumn column, @Nullable Integer value) {
        if (value == null) {
            rows.setNull(column);
        } else {
            rows.setInt(column, value);
        }
    }
}
