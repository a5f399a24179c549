package io.jusante.engine.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class NonNegativeLeastSquaresTest {

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void noWeightCanMoveWithinItsBoundAndLowerTheError(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 2 + random.nextInt(20);
        double[][] columns = new double[2 + random.nextInt(7)][];
        Arrays.setAll(columns, _ -> random.doubles(rows).toArray());
        columns[1] = random.nextBoolean() ? columns[0] : new double[rows];
        double[] target = random.doubles(rows).toArray();

        double[] weights = NonNegativeLeastSquares.solve(columns, target);

        double[] errors = target.clone();
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < rows; row++) {
                errors[row] -= weights[column] * columns[column][row];
            }
        }
        for (int column = 0; column < columns.length; column++) {
            double gain = LinearSystem.dot(columns[column], errors);
            assertThat(weights[column]).isNotNegative();
            assertThat(gain).isLessThan(1e-7);
            assertThat(weights[column] * gain).isCloseTo(0, within(1e-7));
        }
    }
}
