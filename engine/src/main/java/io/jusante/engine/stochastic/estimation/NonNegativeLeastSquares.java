package io.jusante.engine.stochastic.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lawson and Hanson's active-set method, on the normal equations of a few columns. */
final class NonNegativeLeastSquares {
    private static final double NEGLIGIBLE_GAIN = 1e-9;
    private static final int ROUNDS_PER_COLUMN = 3;

    private final double[][] gram;
    private final double[] rightSide;
    private final double[] solution;

    private NonNegativeLeastSquares(double[][] columns, double[] target) {
        gram = Arrays.stream(columns).map(column -> products(columns, column)).toArray(double[][]::new);
        rightSide = products(columns, target);
        solution = new double[columns.length];
    }

    /** The weights, none below 0, under which the sum of the columns is nearest to the target. */
    static double[] solve(double[][] columns, double[] target) {
        NonNegativeLeastSquares problem = new NonNegativeLeastSquares(columns, target);
        double negligible = NEGLIGIBLE_GAIN * Math.sqrt(LinearSystem.dot(target, target));
        for (int round = 0; round < ROUNDS_PER_COLUMN * columns.length; round++) {
            int entering = problem.mostUsefulColumn(negligible);
            if (entering < 0 || !problem.admit(entering)) {
                break;
            }
        }
        return problem.solution;
    }

    private static double[] products(double[][] columns, double[] other) {
        return Arrays.stream(columns)
                .mapToDouble(column -> LinearSystem.dot(column, other))
                .toArray();
    }

    /** Among those at 0; -1 if none would gain more than is negligible. */
    private int mostUsefulColumn(double negligible) {
        int best = -1;
        double bestGain = negligible;
        for (int column = 0; column < solution.length; column++) {
            double gain =
                    (rightSide[column] - LinearSystem.dot(gram[column], solution)) / Math.sqrt(gram[column][column]);
            if (solution[column] == 0 && gain > bestGain) {
                best = column;
                bestGain = gain;
            }
        }
        return best;
    }

    /** Moves to the best weights of the columns in use, dropping those that reach 0. False if they are dependent. */
    private boolean admit(int entering) {
        int[] used = IntStream.range(0, solution.length)
                .filter(column -> column == entering || solution[column] > 0)
                .toArray();
        while (true) {
            Optional<double[]> best = unconstrained(used);
            if (best.isEmpty()) {
                return false;
            }
            if (stepTowards(used, best.get())) {
                return true;
            }
            used = Arrays.stream(used).filter(column -> solution[column] > 0).toArray();
        }
    }

    /** As far as every weight stays at or above 0. Says whether that is all the way. */
    private boolean stepTowards(int[] used, double[] best) {
        double step = 1;
        int blocking = -1;
        for (int place = 0; place < used.length; place++) {
            double weight = solution[used[place]];
            if (best[place] < 0 && weight / (weight - best[place]) <= step) {
                step = weight / (weight - best[place]);
                blocking = place;
            }
        }
        for (int place = 0; place < used.length; place++) {
            double weight = solution[used[place]];
            solution[used[place]] = place == blocking ? 0 : Math.max(0, weight + step * (best[place] - weight));
        }
        return blocking < 0;
    }

    private Optional<double[]> unconstrained(int[] used) {
        double[][] matrix =
                Arrays.stream(used).mapToObj(row -> pick(gram[row], used)).toArray(double[][]::new);
        return LinearSystem.of(matrix).map(system -> system.solve(pick(rightSide, used)));
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }
}
