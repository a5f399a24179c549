package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Range;
import io.jusante.engine.settings.CutSelectionSettings;

/**
 * A stage LP with what bounds its future cost. Solves that share one of these share the work of laying out its cuts.
 *
 * @param futureDollars bounds of the future cost that hold without any cut
 */
public record StageProblem(
        StageLp lp, InflowProcess process, CandidateCuts cuts, Range futureDollars, CutSelectionSettings.Lazy lazy) {}
