package io.jusante.engine.solver;

import io.jusante.engine.solver.simplex.DualSimplex;

/** A reusable buffer for a simplex basis: whether each column and row is basic, or at which bound it stands. */
public final class Statuses {
    public static final byte BASIC = DualSimplex.BASIC;

    int[] columns = new int[0];
    int[] rows = new int[0];
    private int columnCount;
    private int rowCount;

    Statuses() {}

    public byte row(int row) {
        return (byte) rows[row];
    }

    public byte[] copyOfColumns() {
        byte[] copy = new byte[columnCount];
        for (int column = 0; column < columnCount; column++) {
            copy[column] = (byte) columns[column];
        }
        return copy;
    }

    void resize(int columnCount, int rowCount) {
        this.columnCount = columnCount;
        this.rowCount = rowCount;
        if (columns.length < columnCount || rows.length < rowCount) {
            columns = new int[columnCount];
            rows = new int[2 * rowCount];
        }
    }

    void set(byte[] columnStatuses, byte[] rowStatuses, int givenRows) {
        for (int column = 0; column < columnCount; column++) {
            columns[column] = columnStatuses[column];
        }
        for (int row = 0; row < rowCount; row++) {
            rows[row] = row < givenRows ? rowStatuses[row] : DualSimplex.AT_LOWER;
        }
    }

    void copyFrom(byte[] byVariable) {
        for (int column = 0; column < columnCount; column++) {
            columns[column] = byVariable[column];
        }
        for (int row = 0; row < rowCount; row++) {
            rows[row] = byVariable[columnCount + row];
        }
    }

    void copyTo(byte[] byVariable) {
        for (int column = 0; column < columnCount; column++) {
            byVariable[column] = (byte) columns[column];
        }
        for (int row = 0; row < rowCount; row++) {
            byVariable[columnCount + row] = (byte) rows[row];
        }
    }
}
