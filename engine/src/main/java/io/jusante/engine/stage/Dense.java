package io.jusante.engine.stage;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import java.lang.foreign.MemorySegment;

/**
 * The dense arithmetic on cuts. Every sum runs in an order that the code fixes, so the bits are the same whatever
 * vector instructions the compiler picks.
 */
public final class Dense {
    private Dense() {}

    public static double at(MemorySegment slopes, int index) {
        return slopes.getAtIndex(JAVA_DOUBLE_UNALIGNED, index);
    }

    public static double dot(MemorySegment slopes, double[] state) {
        return dot(read(slopes, new double[state.length]), state);
    }

    /** Fills the array and gives it back. One bulk copy and a loop over an array outrun a loop over a segment. */
    public static double[] read(MemorySegment slopes, double[] into) {
        MemorySegment.copy(slopes, JAVA_DOUBLE_UNALIGNED, 0, into, 0, into.length);
        return into;
    }

    public static double dot(double[] slopes, double[] state) {
        // Four running sums, so that one addition need not wait for the last.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int whole = state.length & ~3;
        for (int index = 0; index < whole; index += 4) {
            first += slopes[index] * state[index];
            second += slopes[index + 1] * state[index + 1];
            third += slopes[index + 2] * state[index + 2];
            fourth += slopes[index + 3] * state[index + 3];
        }
        for (int index = whole; index < state.length; index++) {
            first += slopes[index] * state[index];
        }
        return (first + second) + (third + fourth);
    }

    public static void addScaled(double weight, MemorySegment slopes, double[] totals) {
        for (int index = 0; index < totals.length; index++) {
            totals[index] += weight * at(slopes, index);
        }
    }

    /** Adds {@code weights[j] * rows[j][i]} over the first {@code rowCount} rows to each {@code totals[i]}. */
    static void addProduct(double[][] rows, double[] weights, int rowCount, double[] totals, int length) {
        int row = 0;
        for (; row + 1 < rowCount; row += 2) {
            addTwo(rows[row], weights[row], rows[row + 1], weights[row + 1], totals, length);
        }
        if (row < rowCount) {
            addTwo(rows[row], weights[row], rows[row], 0, totals, length);
        }
    }

    // Lanes are different totals, which is the shape of loop that the JIT compiler vectorises.
    private static void addTwo(double[] a, double weightA, double[] b, double weightB, double[] totals, int length) {
        for (int index = 0; index < length; index++) {
            totals[index] += weightA * a[index] + weightB * b[index];
        }
    }
}
