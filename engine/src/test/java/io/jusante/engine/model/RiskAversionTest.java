package io.jusante.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RiskAversionTest {

    @Test
    void theTailTakesItsWeightFromTheDearestOutcomeDown() {
        // Each gets 0.5 / 4; the tail of 1.5 outcomes adds 1/3 to the dearest and 1/6 to the next.
        double[] weights =
                new RiskAversion(0.375, 0.5).weights(new double[] {5, 9, 1, 7}, new double[] {0.25, 0.25, 0.25, 0.25});

        assertThat(weights)
                .containsExactly(new double[] {0.125, 0.125 + 1.0 / 3, 0.125, 0.125 + 1.0 / 6}, within(1e-15));
    }

    @Test
    void aTailOfEverythingIsTheMean() {
        assertThat(new RiskAversion(1, 0.7).weights(new double[] {1, 6}, new double[] {0.9, 0.1}))
                .containsExactly(0.9, 0.1);
    }

    @Test
    void anOutcomeFillsTheTailByItsProbability() {
        // The tail of 0.25 is all of the dearest (0.1) and 0.15 of the next, so they gain 0.8 x 0.4 and 0.8 x 0.6.
        double[] weights = new RiskAversion(0.25, 0.8).weights(new double[] {1, 9, 5}, new double[] {0.3, 0.1, 0.6});

        assertThat(weights).containsExactly(new double[] {0.06, 0.02 + 0.32, 0.12 + 0.48}, within(1e-15));
    }
}
