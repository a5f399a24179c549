package io.jusante.engine.stage;

import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A weighted sum of an LP's rows that no values within the columns' bounds can meet: a Farkas certificate.
 *
 * @param weights by row; positive on a lower bound and negative on an upper one
 * @param depth by how much the sum is missed. It moves with each row's bound, by that row's weight
 */
public record InfeasibilityProof(double[] weights, double depth) {
    private static final double NEGLIGIBLE_WEIGHT = 1e-9;
    private static final double NEGLIGIBLE_DEPTH = 1e-6;

    /**
     * Splits the duals of a least-miss problem into proofs that share no column. One proof for two rivers would let
     * water in one make up for the lack of it in the other.
     */
    public static List<InfeasibilityProof> separate(LinearProgram program, double[] duals) {
        int[] groups = groups(program, duals);
        Map<Integer, double[]> weightsByGroup = new TreeMap<>();
        for (int row = 0; row < program.rows(); row++) {
            if (counts(program, row, duals[row])) {
                weightsByGroup.computeIfAbsent(root(groups, row), _ -> new double[program.rows()])[row] = duals[row];
            }
        }
        return weightsByGroup.values().stream()
                .map(weights -> new InfeasibilityProof(weights, depth(program, weights)))
                .filter(proof -> proof.depth > NEGLIGIBLE_DEPTH)
                .toList();
    }

    /** By column, its coefficient in the sum of rows; 0 where the rows cancel but for rounding. */
    public static double[] coefficients(LinearProgram program, double[] weights) {
        double[] sums = new double[program.columns()];
        for (int row = 0; row < program.rows(); row++) {
            for (int entry = program.rowStarts()[row]; entry < program.rowStarts()[row + 1]; entry++) {
                sums[program.entryColumns()[entry]] += weights[row] * program.entryValues()[entry];
            }
        }
        for (int column = 0; column < sums.length; column++) {
            double bound = sums[column] > 0 ? program.columnUpper()[column] : program.columnLower()[column];
            double noise = Double.isFinite(bound) ? NEGLIGIBLE_WEIGHT : LpSolver.FEASIBILITY_TOLERANCE;
            sums[column] = Math.abs(sums[column]) > noise ? sums[column] : 0;
        }
        return sums;
    }

    private static double depth(LinearProgram program, double[] weights) {
        double depth = 0;
        for (int row = 0; row < program.rows(); row++) {
            if (weights[row] != 0) {
                depth += weights[row] * bound(program, row, weights[row]);
            }
        }
        double[] sums = coefficients(program, weights);
        for (int column = 0; column < sums.length; column++) {
            if (sums[column] != 0) {
                depth -= sums[column] * (sums[column] > 0 ? program.columnUpper() : program.columnLower())[column];
            }
        }
        return depth;
    }

    private static boolean counts(LinearProgram program, int row, double dual) {
        return Math.abs(dual) > NEGLIGIBLE_WEIGHT && Double.isFinite(bound(program, row, dual));
    }

    private static double bound(LinearProgram program, int row, double weight) {
        return weight > 0 ? program.rowLower()[row] : program.rowUpper()[row];
    }

    /** A forest over the rows, in which those that share a column have the same root. */
    private static int[] groups(LinearProgram program, double[] duals) {
        int[] parents = IntStream.range(0, program.rows()).toArray();
        Map<Integer, Integer> firstRows = new HashMap<>();
        for (int row = 0; row < program.rows(); row++) {
            if (!counts(program, row, duals[row])) {
                continue;
            }
            for (int entry = program.rowStarts()[row]; entry < program.rowStarts()[row + 1]; entry++) {
                Integer first = firstRows.putIfAbsent(program.entryColumns()[entry], row);
                if (first != null) {
                    parents[root(parents, row)] = root(parents, first);
                }
            }
        }
        return parents;
    }

    private static int root(int[] parents, int row) {
        int root = row;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }
}
