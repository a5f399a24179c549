package io.jusante.io.constraints;

import io.jusante.io.calendar.Stages;
import io.jusante.io.options.Dialect;
import io.jusante.io.production.PlantFigures;
import io.jusante.io.registry.Registries;

/**
 * What the rest of a case tells the reader of its generic constraints.
 *
 * @param stages none if they could not be read; nothing is then checked against them
 */
public record ConstraintContext(
        Dialect dialect, boolean cobreCompat, Stages stages, Registries registries, PlantFigures figures) {

    /** Whether a bound without a block stands for one row per block, rather than one row over their sum. */
    boolean readsPerBlock() {
        return dialect.isCurrent() || cobreCompat;
    }
}
