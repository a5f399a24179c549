package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/** A triangular factor as a flat list of operations {@code x[target] -= multiplier * x[source]}. */
final class RowOperations {
    private int count;
    private int[] targets = new int[256];
    private int[] sources = new int[256];
    private double[] multipliers = new double[256];

    void clear() {
        count = 0;
    }

    void add(int target, int source, double multiplier) {
        if (count == targets.length) {
            targets = Arrays.copyOf(targets, 2 * count);
            sources = Arrays.copyOf(sources, 2 * count);
            multipliers = Arrays.copyOf(multipliers, 2 * count);
        }
        targets[count] = target;
        sources[count] = source;
        multipliers[count++] = multiplier;
    }

    void apply(double[] vector) {
        for (int operation = 0; operation < count; operation++) {
            vector[targets[operation]] -= multipliers[operation] * vector[sources[operation]];
        }
    }

    void applyTransposed(double[] vector) {
        for (int operation = count - 1; operation >= 0; operation--) {
            vector[sources[operation]] -= multipliers[operation] * vector[targets[operation]];
        }
    }

    void renumber(int[] newIndices) {
        for (int operation = 0; operation < count; operation++) {
            targets[operation] = newIndices[targets[operation]];
            sources[operation] = newIndices[sources[operation]];
        }
    }
}
