package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/** A matrix as a list of sparse vectors, which are its rows or its columns. It grows and shrinks in place. */
public final class SparseMatrix {
    int count;
    int[] starts = new int[16];
    int[] indices = new int[256];
    double[] values = new double[256];

    SparseMatrix() {}

    /** One for each vector, and then the number of entries. Like the other arrays, it may be longer than needed. */
    public int[] starts() {
        return starts;
    }

    public int[] indices() {
        return indices;
    }

    public double[] values() {
        return values;
    }

    public int entries() {
        return starts[count];
    }

    void clear() {
        count = 0;
    }

    void append(int vectors, int[] theirStarts, int[] theirIndices, double[] theirValues) {
        int before = entries();
        reserve(count + vectors, before + theirStarts[vectors]);
        System.arraycopy(theirIndices, 0, indices, before, theirStarts[vectors]);
        System.arraycopy(theirValues, 0, values, before, theirStarts[vectors]);
        for (int vector = 1; vector <= vectors; vector++) {
            starts[++count] = before + theirStarts[vector];
        }
    }

    /** Keeps the vectors whose new place is not negative. Those before {@code first} stay where they are. */
    void compact(int first, int[] newPlaces) {
        int kept = first;
        int from = starts[first];
        for (int vector = first; vector < count; vector++) {
            int length = starts[vector + 1] - from;
            if (newPlaces[vector] >= 0) {
                System.arraycopy(indices, from, indices, starts[kept], length);
                System.arraycopy(values, from, values, starts[kept], length);
                starts[kept + 1] = starts[kept] + length;
                kept++;
            }
            from += length;
        }
        count = kept;
    }

    /** Becomes the transpose of the first vectors of another matrix, which have this length. */
    void transpose(SparseMatrix other, int vectors, int length) {
        int entries = other.starts[vectors];
        reserve(length + 1, entries);
        Arrays.fill(starts, 0, length + 2, 0);
        for (int entry = 0; entry < entries; entry++) {
            starts[other.indices[entry] + 2]++;
        }
        for (int index = 2; index <= length; index++) {
            starts[index] += starts[index - 1];
        }
        for (int vector = 0; vector < vectors; vector++) {
            for (int entry = other.starts[vector]; entry < other.starts[vector + 1]; entry++) {
                int place = starts[other.indices[entry] + 1]++;
                indices[place] = vector;
                values[place] = other.values[entry];
            }
        }
        count = length;
    }

    double dot(int vector, double[] dense) {
        double sum = 0;
        for (int entry = starts[vector], end = starts[vector + 1]; entry < end; entry++) {
            sum += values[entry] * dense[indices[entry]];
        }
        return sum;
    }

    void addTo(double[] dense, int vector, double weight) {
        for (int entry = starts[vector], end = starts[vector + 1]; entry < end; entry++) {
            dense[indices[entry]] += weight * values[entry];
        }
    }

    private void reserve(int vectors, int entries) {
        if (starts.length <= vectors) {
            starts = Arrays.copyOf(starts, 2 * vectors);
        }
        if (indices.length < entries) {
            indices = Arrays.copyOf(indices, entries + indices.length);
            values = Arrays.copyOf(values, indices.length);
        }
    }
}
