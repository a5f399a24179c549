package io.jusante.engine.stage;

import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.Statuses;
import java.util.Arrays;
import java.util.List;

/** The rows that one task has added to its stage's LP because a solution violated them. One thread. */
final class LazyRows {
    private static final int ABSENT = -1;

    private final List<ParametricLp.LazyRow> all;
    private final AddedRows added;
    private final int[] rowIds;

    LazyRows(ParametricLp lp, AddedRows added) {
        this.added = added;
        all = lp.lazyRows();
        rowIds = new int[all.size()];
        startOver();
    }

    int size() {
        return rowIds.length;
    }

    /** A row that is absent is not at its bound. */
    byte status(int lazyRow, Statuses basis) {
        return rowIds[lazyRow] == ABSENT ? Statuses.BASIC : basis.row(added.index(rowIds[lazyRow]));
    }

    /** Queues the rows that this solution violates, and says whether there was any. */
    boolean queueViolated(double[] columnValues) {
        boolean any = false;
        for (int lazyRow = 0; lazyRow < rowIds.length; lazyRow++) {
            if (rowIds[lazyRow] == ABSENT && all.get(lazyRow).excess(columnValues) > LpSolver.FEASIBILITY_TOLERANCE) {
                queue(lazyRow);
                any = true;
            }
        }
        return any;
    }

    void startOver() {
        Arrays.fill(rowIds, ABSENT);
    }

    void queue(int lazyRow) {
        ParametricLp.LazyRow row = all.get(lazyRow);
        for (int entry = 0; entry < row.columns().length; entry++) {
            added.add(row.columns()[entry], -row.values()[entry]);
        }
        rowIds[lazyRow] = added.endRow(-row.upper());
    }
}
