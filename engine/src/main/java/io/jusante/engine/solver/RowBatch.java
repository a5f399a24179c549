package io.jusante.engine.solver;

import java.util.Arrays;

/** A reusable buffer of rows to add to an LP. */
public final class RowBatch {
    int count;
    int entries;
    double[] lower = new double[16];
    double[] upper = new double[16];
    int[] starts = new int[16];
    int[] columns = new int[256];
    double[] values = new double[256];

    public void clear() {
        count = 0;
        entries = 0;
    }

    public int count() {
        return count;
    }

    /** Adds an entry to the row being written, which {@link #endRow} completes. */
    public void add(int column, double value) {
        if (entries == columns.length) {
            columns = Arrays.copyOf(columns, 2 * entries);
            values = Arrays.copyOf(values, 2 * entries);
        }
        columns[entries] = column;
        values[entries++] = value;
    }

    public void endRow(double rowLower, double rowUpper) {
        if (count + 1 == starts.length) {
            lower = Arrays.copyOf(lower, 2 * starts.length);
            upper = Arrays.copyOf(upper, 2 * starts.length);
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        lower[count] = rowLower;
        upper[count] = rowUpper;
        starts[++count] = entries;
    }

    /** The LP that has these rows. */
    public LinearProgram toProgram(double[] costs, double[] columnLower, double[] columnUpper) {
        return new LinearProgram(
                costs,
                columnLower,
                columnUpper,
                Arrays.copyOf(lower, count),
                Arrays.copyOf(upper, count),
                Arrays.copyOf(starts, count + 1),
                Arrays.copyOf(columns, entries),
                Arrays.copyOf(values, entries));
    }
}
