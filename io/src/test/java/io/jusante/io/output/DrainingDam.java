package io.jusante.io.output;

import io.jusante.engine.model.Study;
import io.jusante.engine.testing.OneDam;

/**
 * Three dry stages, discounted by 0.9. The dam's 90 hm3 are 25,000 MWh. Each stage needs 10,000 of them beside 750,000
 * of fuel, so the third is 5,000 MWh or 20 MW short, at 1,000 a MWh.
 */
public final class DrainingDam {
    private DrainingDam() {}

    public static Study study() {
        return new OneDam().storage(90).discount(0.9).stage(0).stage(0).stage(0).study();
    }
}
