package io.jusante.engine.production;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CurveTest {

    private final Curve table = new Curve.Tabulated(new double[] {0, 10, 30}, new double[] {100, 120, 130});

    @Test
    void aTableIsInterpolatedAndHeldAtItsEnds() {
        assertThat(table.value(20)).isEqualTo(125);
        assertThat(table.value(-5)).isEqualTo(100);
        assertThat(table.value(99)).isEqualTo(130);
    }

    @Test
    void theSlopeIsThatOfTheRightHandSegmentAndOfTheNearestOneOutside() {
        assertThat(table.slope(-5)).isEqualTo(2);
        assertThat(table.slope(10)).isEqualTo(0.5);
        assertThat(table.slope(30)).isEqualTo(0.5);
    }

    @Test
    void aTableOfOnePointIsFlat() {
        Curve point = new Curve.Tabulated(new double[] {5}, new double[] {7});

        assertThat(point.value(100)).isEqualTo(7);
        assertThat(point.slope(5)).isZero();
    }

    @Test
    void aPolynomialStartsWithItsConstantTerm() {
        Curve polynomial = new Curve.Polynomial(new double[] {1, 2, 3});

        assertThat(polynomial.value(2)).isEqualTo(17);
        assertThat(polynomial.slope(2)).isEqualTo(14);
    }
}
