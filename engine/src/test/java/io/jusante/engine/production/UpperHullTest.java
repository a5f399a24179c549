package io.jusante.engine.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.production.UpperHull.Face;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class UpperHullTest {

    /** Few different heights put many points in one line or plane. */
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void theFacesAreThePlanesThroughThreePointsThatNoPointExceeds(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = random.nextInt(2, 5);
        int levels = random.nextInt(1, 8);
        double[] heights = random.ints((long) columns * random.nextInt(2, 5), 0, levels)
                .mapToDouble(level -> 0.1 * level)
                .toArray();

        assertThat(UpperHull.faces(heights, columns))
                .extracting(face -> touched(face, heights, columns))
                .containsExactlyInAnyOrderElementsOf(byTrial(heights, columns));
    }

    @Test
    void roundingDoesNotSplitTheFlatPartsOfAFineGrid() {
        double[] roof = new double[30 * 30];
        for (int point = 0; point < roof.length; point++) {
            int row = point / 30;
            roof[point] = Math.min(0.1 * row + 0.1 * (point % 30), 2.9);
        }

        assertThat(UpperHull.faces(roof, 30)).hasSize(2);
    }

    private static Set<List<Integer>> byTrial(double[] heights, int columns) {
        Set<List<Integer>> faces = new HashSet<>();
        for (int a = 0; a < heights.length; a++) {
            for (int b = a + 1; b < heights.length; b++) {
                for (int c = b + 1; c < heights.length; c++) {
                    int[] rows = {b / columns - a / columns, c / columns - a / columns};
                    int[] across = {b % columns - a % columns, c % columns - a % columns};
                    double[] up = {heights[b] - heights[a], heights[c] - heights[a]};
                    int area = rows[0] * across[1] - rows[1] * across[0];
                    double perRow = (up[0] * across[1] - up[1] * across[0]) / area;
                    double perColumn = (rows[0] * up[1] - rows[1] * up[0]) / area;
                    Face slopes = new Face(0, perRow, perColumn);
                    Face face = new Face(heights[a] - at(slopes, a, columns), perRow, perColumn);
                    if (area != 0
                            && IntStream.range(0, heights.length)
                                    .allMatch(point -> heights[point] <= at(face, point, columns) + 1e-9)) {
                        faces.add(touched(face, heights, columns));
                    }
                }
            }
        }
        return faces;
    }

    private static List<Integer> touched(Face face, double[] heights, int columns) {
        return IntStream.range(0, heights.length)
                .filter(point -> Math.abs(at(face, point, columns) - heights[point]) < 1e-9)
                .boxed()
                .toList();
    }

    private static double at(Face face, int point, int columns) {
        int row = point / columns;
        return face.atOrigin() + face.perRow() * row + face.perColumn() * (point % columns);
    }
}
