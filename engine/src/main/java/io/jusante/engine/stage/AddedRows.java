package io.jusante.engine.stage;

import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.RowBatch;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The rows that a task adds to its stage's LP. Each has a lower bound only, and is known by a ticket, since its index
 * changes as others are dropped. One thread.
 */
final class AddedRows {
    private static final int DROPPED = -1;

    private final LpSolver solver;
    private final RowBatch batch = new RowBatch();
    private int[] indices = new int[64];
    private int[] doomed = new int[64];
    private int tickets;

    AddedRows(LpSolver solver) {
        this.solver = solver;
    }

    void add(int column, double value) {
        batch.add(column, value);
    }

    /** Completes the row, which enters the LP at the next {@link #flush}, and gives its ticket. */
    int endRow(double lower) {
        if (tickets == indices.length) {
            indices = Arrays.copyOf(indices, 2 * tickets);
            doomed = new int[2 * tickets];
        }
        indices[tickets] = solver.rows() + batch.count();
        batch.endRow(lower, Double.POSITIVE_INFINITY);
        return tickets++;
    }

    int index(int ticket) {
        return indices[ticket];
    }

    void flush() {
        solver.addRows(batch);
        batch.clear();
    }

    /** Takes these rows out of the LP. No row may be waiting to enter it. */
    void drop(BitSet unwanted) {
        int count = 0;
        for (int ticket = 0; ticket < tickets; ticket++) {
            if (unwanted.get(ticket)) {
                doomed[count++] = indices[ticket];
                indices[ticket] = DROPPED;
            } else if (indices[ticket] != DROPPED) {
                indices[ticket] -= count;
            }
        }
        solver.deleteRows(doomed, count);
    }

    /** Forgets all rows, for a new LP. */
    void clear() {
        batch.clear();
        tickets = 0;
    }
}
