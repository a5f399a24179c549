package io.jusante.engine.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class MixingTest {

    @Test
    void theRootOfAPairIsItsClosedForm() {
        // The eigenvalues are 1 + 0.6 and 1 - 0.6, along the two diagonals.
        double own = (Math.sqrt(1.6) + Math.sqrt(0.4)) / 2;
        double other = (Math.sqrt(1.6) - Math.sqrt(0.4)) / 2;
        double[] noise = {1, 9, 2};

        mixing(new int[] {0, 2}, new double[][] {{1, 0.6}, {0.6, 1}}).apply(noise);

        assertThat(noise).containsExactly(new double[] {own + 2 * other, 9, other + 2 * own}, within(1e-14));
    }

    @Test
    void perfectlyCorrelatedEntitiesGetTheSameNoise() {
        double[] noise = {1, -2, 4};

        mixing(new int[] {0, 1, 2}, new double[][] {{1, 1, 1}, {1, 1, 1}, {1, 1, 1}})
                .apply(noise);

        assertThat(noise).containsOnly(new double[] {Math.sqrt(3)}, within(1e-14));
    }

    @Test
    void aNegativeEigenvalueIsClippedAndTheDiagonalIsNotRescaled() {
        // The eigenvalues are -0.8 along (1, 1, 1), and 1.9 twice.
        Mixing mixing = mixing(new int[] {0, 1, 2}, new double[][] {{1, -0.9, -0.9}, {-0.9, 1, -0.9}, {-0.9, -0.9, 1}});

        assertThat(mixing.smallestEigenvalue()).isCloseTo(-0.8, within(1e-14));
        assertThat(square(mixing).get(0, 0)).isCloseTo(1.9 * 2 / 3, within(1e-14));
        assertThat(square(mixing).get(0, 1)).isCloseTo(-1.9 / 3, within(1e-14));
    }

    @Test
    void theRootOfASingularMatrixSquaresBackToIt() {
        UniformRandomProvider random = RandomStreams.of(5);
        for (int size : new int[] {2, 3, 10, 60, 150}) {
            int rank = size / 3 + 1;
            DMatrixRMaj factors = DMatrixRMaj.wrap(
                    size, rank, random.doubles((long) size * rank, -1, 1).toArray());
            DMatrixRMaj matrix = CommonOps_DDRM.multTransB(factors, factors, null);

            Mixing mixing = mixing(IntStream.range(0, size).toArray(), matrix.get2DData());

            assertThat(square(mixing).getData()).containsExactly(matrix.getData(), within(1e-10));
        }
    }

    private static Mixing mixing(int[] members, double[][] matrix) {
        return Mixing.of(new Correlation.Group("rivers", NoiseClass.INFLOW, members, matrix));
    }

    private static DMatrixRMaj square(Mixing mixing) {
        DMatrixRMaj root = new DMatrixRMaj(mixing.root());
        return CommonOps_DDRM.mult(root, root, null);
    }
}
