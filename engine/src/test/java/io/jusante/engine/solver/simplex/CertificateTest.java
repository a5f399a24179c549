package io.jusante.engine.solver.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateTest {
    /** Two plants of 5 units each, at prices 2 and 3, meet a demand of 7. */
    @ParameterizedTest
    @CsvSource({
        "the optimum, 5, 2, 3, true, true",
        "rounding, 5, 2.00000001, 3.00000001, true, true",
        "a broken row, 5, 1.99999, 3, false, false",
        "a broken bound, 7, 0, 2, false, true",
        "a dearer dispatch, 2, 5, 3, false, false",
        "a wrong dual, 5, 2, 2.99999, false, false",
        "a dual on a slack row, 5, 3, 3, false, false",
        "no value, NaN, 2, 2, false, false",
        "no dual, 5, 2, NaN, false, false"
    })
    void onlyTheOptimumPasses(String what, double cheap, double dear, double dual, boolean optimal, boolean bounds) {
        WorkingLp lp = new WorkingLp();
        lp.reset(new double[] {2, 3}, new double[2], new double[] {5, 5});
        double[] unlimited = {Double.POSITIVE_INFINITY};
        lp.addRows(1, new double[] {7}, unlimited, new int[] {0, 2}, new int[] {0, 1}, new double[] {1, 1});

        Certificate certificate = new Certificate(lp).of(new double[] {cheap, dear}, new double[] {dual});

        assertThat(certificate.isOptimal()).as(what).isEqualTo(optimal);
        assertThat(certificate.isDualFeasible()).as(what).isEqualTo(bounds);
    }
}
