package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/**
 * An LP as it stands after its changes. Its <em>variables</em> are the columns and then the rows' activities, so that
 * it reads: minimise {@code c x} where {@code A x - s = 0}, with bounds on {@code x} and {@code s}.
 */
public final class WorkingLp {
    final SparseMatrix byRow = new SparseMatrix();
    int columns;
    int rows;
    double[] costs = new double[0];
    double[] lower = new double[0];
    double[] upper = new double[0];
    /** Of all costs and entries since {@link #reset}. */
    double largestNumber;

    private int[] newPlaces = new int[0];

    /** Starts an LP without rows. */
    public void reset(double[] columnCosts, double[] columnLower, double[] columnUpper) {
        columns = columnCosts.length;
        rows = 0;
        costs = columnCosts;
        byRow.clear();
        largestNumber = Vectors.largestSize(columnCosts, columns);
        setBounds(0, columns, columnLower, columnUpper);
    }

    public void addRows(int count, double[] rowLower, double[] rowUpper, int[] starts, int[] indices, double[] values) {
        setBounds(variables(), count, rowLower, rowUpper);
        byRow.append(count, starts, indices, values);
        rows += count;
        largestNumber = Math.max(largestNumber, Vectors.largestSize(values, starts[count]));
    }

    /** Deletes the first {@code count} of these rows, which ascend, and gives each old row's new index or -1. */
    public int[] deleteRows(int[] doomed, int count) {
        if (newPlaces.length < rows) {
            newPlaces = new int[2 * rows];
        }
        int deleted = 0;
        for (int row = 0; row < rows; row++) {
            if (deleted < count && doomed[deleted] == row) {
                newPlaces[row] = -1;
                deleted++;
            } else {
                newPlaces[row] = row - deleted;
                setBounds(columns + row - deleted, lower[columns + row], upper[columns + row]);
            }
        }
        byRow.compact(doomed[0], newPlaces);
        rows -= count;
        return newPlaces;
    }

    public void setBounds(int variable, double newLower, double newUpper) {
        lower[variable] = newLower;
        upper[variable] = newUpper;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int variables() {
        return columns + rows;
    }

    public double[] costs() {
        return costs;
    }

    /** By variable; it may be longer than needed. */
    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    public SparseMatrix byRow() {
        return byRow;
    }

    private void setBounds(int first, int count, double[] newLower, double[] newUpper) {
        if (lower.length < first + count) {
            lower = Arrays.copyOf(lower, first + count + lower.length / 2);
            upper = Arrays.copyOf(upper, lower.length);
        }
        System.arraycopy(newLower, 0, lower, first, count);
        System.arraycopy(newUpper, 0, upper, first, count);
    }
}
