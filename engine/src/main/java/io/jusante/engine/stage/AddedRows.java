package io.jusante.engine.stage;

import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.RowBatch;

/** Rows on their way into a solver. Each has a lower bound only. One thread. */
final class AddedRows {
    private final LpSolver solver;
    private final RowBatch batch = new RowBatch();

    AddedRows(LpSolver solver) {
        this.solver = solver;
    }

    void add(int column, double value) {
        batch.add(column, value);
    }

    /** Completes the row, and gives the index that it will have. */
    int endRow(double lower) {
        batch.endRow(lower, Double.POSITIVE_INFINITY);
        return solver.rows() + batch.count() - 1;
    }

    void flush() {
        solver.addRows(batch);
        batch.clear();
    }

    void discard() {
        batch.clear();
    }
}
