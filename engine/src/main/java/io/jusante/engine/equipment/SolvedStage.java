package io.jusante.engine.equipment;

import io.jusante.engine.lp.CostCategory;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.model.Study;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A stage's optimum, as the writers of results want it.
 *
 * @param step the stage's place along the scenario, which is its position unless a cycle has wrapped
 * @param shownCosts what the table of costs is to show for a category, in place of what the LP charged
 */
public record SolvedStage(
        Study study,
        int step,
        int position,
        ToDoubleFunction<Expression> values,
        IntToDoubleFunction duals,
        Map<CostCategory, Double> shownCosts) {
    public int blockCount() {
        return study.stage(position).blockCount();
    }

    public double hours(int block) {
        return study.stage(position).hours(block);
    }

    public double value(Expression expression) {
        return expression == Expression.ZERO ? 0 : values.applyAsDouble(expression);
    }

    /** For a slack or a flow, which the solver may leave a rounding error below zero. */
    public double nonNegative(Expression expression) {
        return Math.max(0, value(expression));
    }

    public double dual(int row) {
        return duals.applyAsDouble(row);
    }
}
