package io.jusante.engine.equipment.thermal;

import io.jusante.engine.model.Range;
import java.time.LocalDate;

/**
 * The terms on which a plant's mean output over one stage can be ordered. The stage may lie after the study.
 *
 * @param end exclusive
 * @param discount present value, at this stage, of $1 spent in the next
 * @param outputMw 0 if the plant is out of service
 */
public record Delivery(
        LocalDate start,
        LocalDate end,
        double hours,
        double discount,
        boolean inService,
        double costPerMwh,
        Range outputMw) {

    /** The fuel for 1 MW, in $ of its own stage. */
    double costPerMw() {
        return inService ? costPerMwh * hours : 0;
    }
}
