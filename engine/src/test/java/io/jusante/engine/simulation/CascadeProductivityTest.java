package io.jusante.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Range;
import io.jusante.engine.testing.OneDam;
import java.util.List;
import org.junit.jupiter.api.Test;

class CascadeProductivityTest {
    /** Half full at 40 hm3, the plant makes 10 + 50 MW of 100 m3/s. */
    @Test
    void anOutageInTheFirstBlockLeavesTheWaterItsValue() {
        HydroStage dam = new OneDam()
                .stage(0)
                .study()
                .system()
                .hydros()
                .getFirst()
                .stages()
                .getFirst();
        HydroStage.Limits outage =
                new HydroStage.Limits(Range.ZERO, Range.NON_NEGATIVE, Range.ZERO, Range.NON_NEGATIVE, Range.ZERO);
        Production planes = new Production.Planes(List.of(new Production.Plane(0, 0.25, 0.5, 0)));
        HydroStage stage = new HydroStage(
                dam.status(),
                Range.upTo(80),
                List.of(outage, dam.blocks().getFirst()),
                0,
                false,
                0,
                0,
                planes,
                null,
                dam.penalties());
        Hydro plant = new Hydro(3, "Upper", 0, null, null, false, true, List.of(stage));

        assertThat(CascadeProductivity.at(List.of(plant), 0)).containsExactly(0.6);
    }
}
