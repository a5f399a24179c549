package io.jusante.engine.stage;

import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.RowBatch;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The rows that a task adds to its stage's LP. Each has a lower bound only, and is known by an id, since its index
 * changes as others are dropped. One thread.
 */
final class AddedRows {
    private static final int DROPPED = -1;

    private final LpSolver solver;
    private final RowBatch batch = new RowBatch();
    private int[] indices = new int[64];
    private int[] dropped = new int[64];
    private int nextId;

    AddedRows(LpSolver solver) {
        this.solver = solver;
    }

    void add(int column, double value) {
        batch.add(column, value);
    }

    /** Completes the row, which enters the LP at the next {@link #flush}, and gives its id. */
    int endRow(double lower) {
        if (nextId == indices.length) {
            indices = Arrays.copyOf(indices, 2 * nextId);
            dropped = new int[2 * nextId];
        }
        indices[nextId] = solver.rows() + batch.count();
        batch.endRow(lower, Double.POSITIVE_INFINITY);
        return nextId++;
    }

    int index(int id) {
        return indices[id];
    }

    void flush() {
        solver.addRows(batch);
        batch.clear();
    }

    /** Takes these rows out of the LP. No row may be waiting to enter it. */
    void drop(BitSet unwanted) {
        int count = 0;
        for (int id = 0; id < nextId; id++) {
            if (unwanted.get(id)) {
                dropped[count++] = indices[id];
                indices[id] = DROPPED;
            } else if (indices[id] != DROPPED) {
                indices[id] -= count;
            }
        }
        solver.deleteRows(dropped, count);
    }

    /** Forgets all rows, for a new LP. */
    void clear() {
        batch.clear();
        nextId = 0;
    }
}
