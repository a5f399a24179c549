package io.jusante.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RiskAversionTest {

    @Test
    void theTailTakesItsWeightFromTheDearestOutcomeDown() {
        // Each gets 0.5 / 4; the tail of 1.5 outcomes adds 1/3 to the dearest and 1/6 to the next.
        double[] weights = new RiskAversion(0.375, 0.5).weights(new double[] {5, 9, 1, 7});

        assertThat(weights)
                .containsExactly(new double[] {0.125, 0.125 + 1.0 / 3, 0.125, 0.125 + 1.0 / 6}, within(1e-15));
    }

    @Test
    void aTailOfEverythingIsTheMean() {
        assertThat(new RiskAversion(1, 0.7).value(new double[] {1, 2, 6})).isCloseTo(3, within(1e-15));
    }
}
