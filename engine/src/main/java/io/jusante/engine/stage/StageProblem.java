package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Range;
import io.jusante.engine.settings.CutSelectionSettings;
import java.util.function.Supplier;

/**
 * A stage LP with what bounds its future cost. Solves that share one of these share the work of laying out its cuts.
 *
 * @param pool the number of the pool whose cuts it has
 * @param elastic the same LP, free to miss its hard limits; built when it is first needed
 * @param futureDollars bounds of the future cost that hold without any cut
 */
public record StageProblem(
        StageLp lp,
        int pool,
        Supplier<StageLp> elastic,
        InflowProcess process,
        CandidateCuts cuts,
        Range futureDollars,
        CutSelectionSettings.Lazy lazy) {

    StageProblem with(StageLp other) {
        return new StageProblem(other, pool, elastic, process, cuts, futureDollars, lazy);
    }
}
