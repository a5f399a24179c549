package io.jusante.engine.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PointSetTest {

    @Test
    void aLatinHypercubeHasOnePointInEachStratumOfEveryCoordinate() {
        PointSet points = new PointSet(SamplingMethod.LHS, 7, 21, 5);

        List<List<Integer>> strata = IntStream.range(0, 5)
                .mapToObj(coordinate -> cells(points, coordinate, 21))
                .toList();

        assertThat(strata)
                .doesNotHaveDuplicates()
                .allSatisfy(cells -> assertThat(cells).doesNotHaveDuplicates());
    }

    @Test
    void sixteenSobolPointsFillEveryBoxOfASixteenthOfTheSquare() {
        PointSet points = new PointSet(SamplingMethod.QMC_SOBOL, 7, 16, 2);

        for (int across = 1; across <= 16; across *= 2) {
            assertThat(boxes(points, across, 16 / across)).hasSize(16);
        }
    }

    @Test
    void sobolPointsStayStratifiedInTheLastDimensionThatTheyServe() {
        int dimension = NoiseGenerator.MAX_SOBOL_DIMENSION;

        assertThat(cells(new PointSet(SamplingMethod.QMC_SOBOL, 7, 64, dimension), dimension - 1, 64))
                .doesNotHaveDuplicates();
    }

    @Test
    void haltonPointsFillTheBoxesOfTheirPrimeBases() {
        assertThat(boxes(new PointSet(SamplingMethod.QMC_HALTON, 7, 36, 2), 4, 9))
                .hasSize(36);
        assertThat(cells(new PointSet(SamplingMethod.QMC_HALTON, 7, 11, 5), 4, 11))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(names = {"SAA", "LHS", "QMC_SOBOL", "QMC_HALTON"})
    void overManySeedsAPointIsStandardNormalWithIndependentCoordinates(SamplingMethod method) {
        int seeds = 20_000;
        double mean = 0;
        double square = 0;
        double product = 0;
        double tail = 0;
        for (int seed = 0; seed < seeds; seed++) {
            PointSet points = new PointSet(method, seed, 5, 3);
            double value = points.normal(3, 2, 2);
            mean += value / seeds;
            square += value * value / seeds;
            product += value * points.normal(3, 1, 1) / seeds;
            tail += value > 1.644854 ? 1.0 / seeds : 0;
        }

        assertThat(mean).isCloseTo(0, within(0.03));
        assertThat(square).isCloseTo(1, within(0.04));
        assertThat(product).isCloseTo(0, within(0.03));
        assertThat(tail).isCloseTo(0.05, within(0.006));
    }

    @Test
    void shufflesArePermutationsOfEverySize() {
        for (int size : IntStream.rangeClosed(1, 70).toArray()) {
            assertThat(IntStream.range(0, size)
                            .map(index -> Shuffles.permute(index, size, 99))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, size).toArray());
        }
    }

    private static List<Integer> cells(PointSet points, int coordinate, int strata) {
        return IntStream.range(0, points.count())
                .mapToObj(point -> (int) (points.uniform(point, coordinate, coordinate) * strata))
                .toList();
    }

    private static Set<Integer> boxes(PointSet points, int across, int down) {
        List<Integer> columns = cells(points, 0, across);
        List<Integer> rows = cells(points, 1, down);
        return IntStream.range(0, points.count())
                .mapToObj(point -> rows.get(point) * across + columns.get(point))
                .collect(Collectors.toSet());
    }
}
