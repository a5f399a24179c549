package io.jusante.engine.solver.simplex;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The LP's matrix by columns. The rows that it was loaded with are its <em>own</em>, and sparse. Those added later are
 * cuts, which all have the same few columns, so each such column keeps its entries in them as a dense vector.
 */
final class Columns {
    final SparseMatrix own = new SparseMatrix();
    int ownRows;

    private final WorkingLp lp;
    /** By column and then row; only the places of added rows are used. */
    private double[] @Nullable [] added = new double[0][];

    private int[] denseColumns = new int[0];
    private int denseCount;
    private int rowCapacity;
    private final ArrayDeque<double[]> spare = new ArrayDeque<>();

    Columns(WorkingLp lp) {
        this.lp = lp;
    }

    /** Takes all the LP's present rows for its own. */
    void load() {
        for (int place = 0; place < denseCount; place++) {
            spare.push(dense(denseColumns[place]));
            added[denseColumns[place]] = null;
        }
        denseCount = 0;
        if (added.length < lp.columns) {
            added = new double[lp.columns][];
            denseColumns = new int[lp.columns];
        }
        ownRows = lp.rows;
        own.transpose(lp.byRow, ownRows, lp.columns);
    }

    void rowsAdded(int first) {
        if (rowCapacity < lp.rows) {
            grow();
        }
        for (int place = 0; place < denseCount; place++) {
            Arrays.fill(dense(denseColumns[place]), first, lp.rows, 0);
        }
        SparseMatrix byRow = lp.byRow;
        for (int row = first; row < lp.rows; row++) {
            for (int entry = byRow.starts[row]; entry < byRow.starts[row + 1]; entry++) {
                dense(byRow.indices[entry])[row] = byRow.values[entry];
            }
        }
    }

    /** Follows the deletion of added rows. */
    void rowsDeleted() {
        rowsAdded(ownRows);
    }

    /** By row; null if the column is in no added row. */
    double @Nullable [] inAddedRows(int column) {
        return added[column];
    }

    /** Adds a multiple of any variable's column to a vector by row. */
    void addTo(double[] vector, int variable, double weight) {
        if (variable >= lp.columns) {
            vector[variable - lp.columns] -= weight;
            return;
        }
        own.addTo(vector, variable, weight);
        double[] dense = added[variable];
        if (dense != null) {
            Vectors.addScaled(vector, weight, dense, ownRows, lp.rows);
        }
    }

    private double[] dense(int column) {
        double[] entries = added[column];
        if (entries == null) {
            entries = spare.isEmpty() ? new double[rowCapacity] : spare.pop();
            Arrays.fill(entries, ownRows, lp.rows, 0);
            added[column] = entries;
            denseColumns[denseCount++] = column;
        }
        return entries;
    }

    private void grow() {
        rowCapacity = lp.rows + Math.max(64, lp.rows - ownRows);
        spare.clear();
        for (int place = 0; place < denseCount; place++) {
            int column = denseColumns[place];
            added[column] = Arrays.copyOf(dense(column), rowCapacity);
        }
    }
}
