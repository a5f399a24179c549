package io.jusante.engine.stage;

import io.jusante.engine.formulation.ParametricLp;
import io.jusante.engine.solver.LpSolver;
import java.util.Arrays;
import java.util.List;

/** The rows that one task has added to its stage's LP because a solution violated them. One thread. */
final class LazyRows {
    private static final int ABSENT = 0;

    private final List<ParametricLp.LazyRow> all;
    private final AddedRows added;
    // The stage's own rows come first, so no added row has index 0.
    private final int[] rows;

    LazyRows(ParametricLp lp, AddedRows added) {
        this.added = added;
        all = lp.lazyRows();
        rows = new int[all.size()];
    }

    int size() {
        return rows.length;
    }

    /** The status of a lazy row, given those of the LP's rows. One that is absent is not at its bound. */
    int status(int lazyRow, int[] rowStatuses) {
        return rows[lazyRow] == ABSENT ? LpSolver.BASIC : rowStatuses[rows[lazyRow]];
    }

    /** Queues the rows that this solution violates, and says whether there was any. */
    boolean queueViolated(double[] columnValues) {
        boolean any = false;
        for (int lazyRow = 0; lazyRow < rows.length; lazyRow++) {
            if (rows[lazyRow] == ABSENT && all.get(lazyRow).excess(columnValues) > LpSolver.FEASIBILITY_TOLERANCE) {
                queue(lazyRow);
                any = true;
            }
        }
        return any;
    }

    void startOver() {
        Arrays.fill(rows, ABSENT);
    }

    void queue(int lazyRow) {
        ParametricLp.LazyRow row = all.get(lazyRow);
        for (int entry = 0; entry < row.columns().length; entry++) {
            added.add(row.columns()[entry], -row.values()[entry]);
        }
        rows[lazyRow] = added.endRow(-row.upper());
    }
}
