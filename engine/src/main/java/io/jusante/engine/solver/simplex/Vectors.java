package io.jusante.engine.solver.simplex;

/** Loops over dense vectors. No sum runs across lanes, so the bits are the same whatever vector instructions are used. */
final class Vectors {
    /** A result this small is what rounding has left of a zero. */
    static final double NEGLIGIBLE = 1e-14;

    private Vectors() {}

    static double largestSize(double[] numbers, int count) {
        double largest = 0;
        for (int index = 0; index < count; index++) {
            largest = Math.max(largest, Math.abs(numbers[index]));
        }
        return largest;
    }

    static void addScaled(double[] totals, double weight, double[] terms, int from, int to) {
        for (int index = from; index < to; index++) {
            totals[index] += weight * terms[index];
        }
    }
}
