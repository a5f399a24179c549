package io.jusante.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Study;
import io.jusante.engine.testing.OneDam;
import org.junit.jupiter.api.Test;

class MoneyUnitsTest {
    private static final MoneyUnits USUAL = MoneyUnits.of(new OneDam().stage(0).study());

    @Test
    void dearPlantsThatTheLoadDoesNotNeedLeaveTheUnitsAlone() {
        Study study = new OneDam().stage(0).morePlants(55, 1e7, 2e7, 3e7).study();

        assertThat(MoneyUnits.of(study)).isEqualTo(USUAL);
    }

    @Test
    void dearPlantsThatItNeedsLeaveTheCheapOneVisible() {
        Study study = new OneDam().stage(0).morePlants(1e7, 2e7, 3e7).study();

        assertThat(MoneyUnits.of(study).cost()).isEqualTo(64 * USUAL.cost());
    }

    @Test
    void theUnitsFollowTheCurrency() {
        Study study = new OneDam().stage(0).pricesTimes(1024 * 1024 / 50.0).study();

        assertThat(MoneyUnits.of(study)).isEqualTo(new MoneyUnits(1024 * USUAL.cost(), 1024 * USUAL.future()));
    }
}
