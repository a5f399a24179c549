package io.jusante.engine.stochastic.estimation;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** A square matrix, factorised with partial pivoting. */
final class LinearSystem {
    private static final double SMALLEST_PIVOT = 2.2e-16;

    private final LUDecompositionAlt_DDRM factors;

    private LinearSystem(LUDecompositionAlt_DDRM factors) {
        this.factors = factors;
    }

    /** Empty if the matrix is singular. */
    static Optional<LinearSystem> of(double[][] matrix) {
        LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
        if (matrix.length > 0 && !factors.decompose(new DMatrixRMaj(matrix))) {
            return Optional.empty();
        }
        for (int row = 0; row < matrix.length; row++) {
            if (Math.abs(factors.getLU().get(row, row)) < SMALLEST_PIVOT) {
                return Optional.empty();
            }
        }
        return Optional.of(new LinearSystem(factors));
    }

    double[] solve(double[] rightSide) {
        double[] solution = rightSide.clone();
        if (solution.length > 0) {
            factors._solveVectorInternal(solution);
        }
        return solution;
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }
}
