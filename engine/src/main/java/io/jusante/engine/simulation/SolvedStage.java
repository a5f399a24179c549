package io.jusante.engine.simulation;

import io.jusante.engine.formulation.Equipment;
import io.jusante.engine.formulation.Expression;
import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.StageSolution;

/**
 * A stage's optimum, as the readers of results want it.
 *
 * @param step the stage's place along the scenario, which is its position unless a cycle has wrapped
 */
record SolvedStage(Study study, int step, Stage stage, StageSolution solution) {
    PowerSystem system() {
        return study.system();
    }

    StageLp lp() {
        return solution.lp();
    }

    Equipment equipment() {
        return lp().equipment();
    }

    int position() {
        return lp().stage();
    }

    int blockCount() {
        return stage.blockCount();
    }

    double hours(int block) {
        return stage.hours(block);
    }

    double value(Expression expression) {
        return expression == Expression.ZERO ? 0 : solution.value(expression);
    }

    /** For a slack or a flow, which the solver may leave a rounding error below zero. */
    double nonNegative(Expression expression) {
        return Math.max(0, value(expression));
    }

    double dual(int row) {
        return solution.dual(row);
    }

    double futureCost() {
        return solution.futureCost();
    }

    double incoming(int state) {
        return solution.incomingState()[state];
    }
}
