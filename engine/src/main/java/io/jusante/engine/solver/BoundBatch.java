package io.jusante.engine.solver;

import java.util.Arrays;

/** A reusable buffer of new bounds for rows or for columns, in ascending order of index. */
public final class BoundBatch {
    int count;
    int[] indices = new int[64];
    double[] lower = new double[64];
    double[] upper = new double[64];

    public void clear() {
        count = 0;
    }

    public void add(int index, double newLower, double newUpper) {
        if (count == indices.length) {
            indices = Arrays.copyOf(indices, 2 * count);
            lower = Arrays.copyOf(lower, 2 * count);
            upper = Arrays.copyOf(upper, 2 * count);
        }
        indices[count] = index;
        lower[count] = newLower;
        upper[count++] = newUpper;
    }

    /** Writes the new bounds into arrays that hold those of all rows, or of all columns. */
    public void applyTo(double[] allLower, double[] allUpper) {
        for (int change = 0; change < count; change++) {
            allLower[indices[change]] = lower[change];
            allUpper[indices[change]] = upper[change];
        }
    }
}
