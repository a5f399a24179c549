package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Range;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.policy.CutPool;
import org.jspecify.annotations.Nullable;

/**
 * A stage LP with what bounds its future cost.
 *
 * @param cuts null if no cuts apply
 * @param futureDollars bounds of the future cost that hold without any cut
 * @param oldestIteration cuts born before it are not candidates
 */
public record StageProblem(
        StageLp lp,
        InflowProcess process,
        @Nullable CutPool cuts,
        Range futureDollars,
        CutSelectionSettings.Lazy lazy,
        int oldestIteration) {}
