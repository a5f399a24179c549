package io.jusante.engine.stage;

/**
 * The dense arithmetic on cuts. Every sum runs in an order that the code fixes, so the bits are the same whatever
 * vector instructions the compiler picks.
 */
public final class Dense {
    /** How many cuts {@link #dots} takes. */
    static final int CUTS_AT_ONCE = 4;

    private Dense() {}

    public static void addScaled(double weight, double[] slopes, double[] totals) {
        for (int index = 0; index < totals.length; index++) {
            totals[index] += weight * slopes[index];
        }
    }

    /** Writes each cut's product with the state. Four sums run side by side, so that no addition waits for the last. */
    static void dots(double[][] slopes, double[] state, double[] products) {
        double[] a = slopes[0];
        double[] b = slopes[1];
        double[] c = slopes[2];
        double[] d = slopes[3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int index = 0; index < state.length; index++) {
            sumA += a[index] * state[index];
            sumB += b[index] * state[index];
            sumC += c[index] * state[index];
            sumD += d[index] * state[index];
        }
        products[0] = sumA;
        products[1] = sumB;
        products[2] = sumC;
        products[3] = sumD;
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
