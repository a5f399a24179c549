package io.jusante.engine.equipment.thermal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LeadTest {
    @Test
    void aStageLongerThanTheLeadDecidesForItselfAndCanStillOrder() {
        Lead lead = Lead.inHours(200, new double[] {100, 100, 100, 500, 100}, 5);

        assertThat(lead.orderStages()).containsExactly(-1, -1, 0, 3, 3);
        assertThat(IntStream.range(0, 5).map(lead::at)).containsExactly(2, 0, 0, 1, 0);
        assertThat(lead.stages()).isEqualTo(2);
    }

    @Test
    void aRoundingErrorDoesNotBreakATie() {
        assertThat(Lead.inHours(0.3, new double[] {0.1, 0.2, 0.1}, 3).orderStages())
                .containsExactly(-1, -1, 0);
    }

    @Test
    void whatIsFixedForAfterTheStudyNeedsNoState() {
        Lead lead = Lead.inHours(300, new double[] {100, 100, 100, 900}, 1);

        assertThat(lead.orderStages()).containsExactly(-1, -1, -1);
        assertThat(lead.stages()).isEqualTo(1);
    }
}
