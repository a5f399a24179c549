package io.jusante.engine.stochastic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/**
 * Turns the independent noises of a group into correlated ones.
 *
 * @param root the symmetric square root of the group's matrix, once its negative eigenvalues are clipped to zero
 */
public record Mixing(NoiseClass kind, int[] members, double[][] root, double smallestEigenvalue) {
    private static final int MAX_STEPS_PER_EIGENVALUE = 10_000;

    public static Mixing of(Correlation.Group group) {
        int size = group.members().length;
        var tridiagonal = new TridiagonalDecompositionHouseholder_DDRM();
        tridiagonal.decompose(new DMatrixRMaj(group.matrix()));
        double[] diagonal = new double[size];
        double[] offDiagonal = new double[size];
        tridiagonal.getDiagonal(diagonal, offDiagonal);
        DMatrixRMaj vectors = tridiagonal.getQ(new DMatrixRMaj(size, size), true);

        var qr = new SymmetricQrAlgorithm_DDRM(new PortableSteps());
        qr.setMaxIterations(MAX_STEPS_PER_EIGENVALUE);
        // The first pass finds the values, and the second uses them as shifts to find the vectors.
        boolean converged = qr.process(size, diagonal.clone(), offDiagonal.clone());
        qr.setQ(vectors);
        if (!converged || !qr.process(size, diagonal, offDiagonal, eigenvalues(qr))) {
            throw new IllegalStateException(
                    "the eigenvalues of correlation group " + group.name() + " did not converge");
        }
        double[] values = eigenvalues(qr);
        return new Mixing(
                group.kind(),
                group.members(),
                root(values, vectors),
                Arrays.stream(values).min().orElseThrow());
    }

    /** Mixes the members' entries of a vector in place. */
    public void apply(double[] noise) {
        double[] mixed = new double[members.length];
        for (int source = 0; source < members.length; source++) {
            addMultiple(mixed, noise[members[source]], root[source], 0);
        }
        for (int index = 0; index < members.length; index++) {
            noise[members[index]] = mixed[index];
        }
    }

    private static double[] eigenvalues(SymmetricQrAlgorithm_DDRM qr) {
        return IntStream.range(0, qr.getNumberOfEigenvalues())
                .mapToDouble(qr::getEigenvalue)
                .toArray();
    }

    /** @param vectors one eigenvector in each row */
    private static double[][] root(double[] values, DMatrixRMaj vectors) {
        int size = values.length;
        // The square root would magnify an eigenvalue that is zero but for rounding.
        double rounding = size * Math.ulp(Arrays.stream(values).max().orElseThrow());
        double[][] root = new double[size][size];
        for (int vector = 0; vector < size; vector++) {
            for (int row = 0; row < size && values[vector] > rounding; row++) {
                double factor = Math.sqrt(values[vector]) * vectors.get(vector, row);
                addMultiple(root[row], factor, vectors.getData(), vector * size);
            }
        }
        return root;
    }

    static void addMultiple(double[] target, double factor, double[] source, int offset) {
        for (int index = 0; index < target.length; index++) {
            target[index] += factor * source[offset + index];
        }
    }

    /** EJML escapes a stalled iteration through Math.sin and Math.cos, whose last bit depends on the machine. */
    private static final class PortableSteps extends SymmetricQREigenHelper_DDRM {
        @Override
        public void exceptionalShift() {
            lastExceptional = steps;
            performImplicitSingleStep(diag[x2] + rand.nextDouble() * off[x2 - 1], false);
        }
    }
}
