package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/**
 * Dual steepest edge pricing: the variable that leaves is the one furthest out of bounds, measured against the length
 * of its row of the basis's inverse. The squares of those lengths, the weights, start as guesses and last over solves.
 */
final class SteepestEdge {
    private static final double LEAST_WEIGHT = 1e-4;

    private final WorkingLp lp;
    /** Holds the weights between runs of pivots, since a factorisation changes the positions. */
    private double[] byVariable = new double[0];

    private double[] weights = new double[0];
    private double[] scores = new double[0];

    SteepestEdge(WorkingLp lp) {
        this.lp = lp;
    }

    void reset() {
        reserve();
        Arrays.fill(byVariable, 0, lp.variables(), 1);
    }

    void rowAdded(int row) {
        reserve();
        double squares = 1;
        for (int entry = lp.byRow.starts[row]; entry < lp.byRow.starts[row + 1]; entry++) {
            squares += lp.byRow.values[entry] * lp.byRow.values[entry];
        }
        byVariable[lp.columns + row] = squares;
    }

    void moveRow(int from, int to) {
        byVariable[lp.columns + to] = byVariable[lp.columns + from];
    }

    void gather(int[] basic) {
        for (int position = 0; position < lp.rows; position++) {
            weights[position] = byVariable[basic[position]];
        }
    }

    void scatter(int[] basic) {
        for (int position = 0; position < lp.rows; position++) {
            byVariable[basic[position]] = weights[position];
        }
    }

    /** The position of the variable to leave, or -1 if all are within their bounds. */
    int choose(double[] values, double[] lower, double[] upper) {
        score(values, lower, upper, weights, scores, lp.rows);
        int best = -1;
        double highest = 0;
        for (int position = 0, end = lp.rows; position < end; position++) {
            if (scores[position] > highest) {
                highest = scores[position];
                best = position;
            }
        }
        return best;
    }

    /**
     * Follows a pivot.
     *
     * @param weight the exact weight of the leaving position
     * @param products of each row of the inverse with the leaving one
     */
    void update(int leaving, double weight, double[] column, double[] products) {
        double pivot = column[leaving];
        double newWeight = weight / (pivot * pivot);
        update(weights, column, products, newWeight, 2 / pivot, lp.rows);
        weights[leaving] = Math.max(newWeight, LEAST_WEIGHT);
    }

    private static void update(
            double[] weights, double[] column, double[] products, double square, double cross, int rows) {
        for (int position = 0; position < rows; position++) {
            double change = column[position] * (column[position] * square - cross * products[position]);
            weights[position] = Math.max(weights[position] + change, LEAST_WEIGHT);
        }
    }

    private static void score(
            double[] values, double[] lower, double[] upper, double[] weights, double[] scores, int rows) {
        for (int position = 0; position < rows; position++) {
            double excess = Math.max(lower[position] - values[position], values[position] - upper[position])
                    - DualSimplex.PRIMAL_TOLERANCE;
            scores[position] = excess * Math.abs(excess) / weights[position];
        }
    }

    private void reserve() {
        if (byVariable.length < lp.variables() || weights.length < lp.rows) {
            byVariable = Arrays.copyOf(byVariable, lp.variables() + lp.rows);
            weights = new double[2 * lp.rows];
            scores = new double[2 * lp.rows];
        }
    }
}
