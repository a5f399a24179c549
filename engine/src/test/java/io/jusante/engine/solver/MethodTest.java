package io.jusante.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MethodTest {
    @Test
    void aTuningOptionThatTheLibraryLacksIsPassedOver() {
        try (Highs highs = new Highs()) {
            assertThat(highs.trySetOption("dropped_in_this_version", "1")).isFalse();
            assertThatNoException().isThrownBy(() -> Method.set(highs, "dropped_in_this_version", "1"));
            assertThatThrownBy(() -> Method.set(highs, "ipm_iteration_limit", "many"))
                    .hasMessageContaining("ipm_iteration_limit");
        }
    }
}
