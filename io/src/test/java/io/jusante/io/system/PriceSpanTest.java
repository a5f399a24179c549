package io.jusante.io.system;

import static io.jusante.io.input.TestCase.THERMAL;

import io.jusante.io.input.CaseTest;
import org.junit.jupiter.api.Test;

class PriceSpanTest extends CaseTest {
    @Test
    void fuelThatIsLostInTheRoundingOfAPenaltyIsPointedOut() {
        classic().set(THERMAL + "/cost_per_mwh", "1e-7").assertWarning("price-span", "precision", "Gas");
    }

    @Test
    void freeFuelIsNot() {
        classic().set(THERMAL + "/cost_per_mwh", "0").assertClean();
    }
}
