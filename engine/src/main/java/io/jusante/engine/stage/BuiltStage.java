package io.jusante.engine.stage;

import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.formulation.StageLp;
import io.jusante.policy.FeasibilityCut;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stage's LP under some feasibility cuts, and its elastic twin, which few studies ever need. Safe on any thread. */
final class BuiltStage {
    private final Formulation formulation;
    private final Function<Formulation, StageLp> build;
    private final List<FeasibilityCut> feasibilityCuts;
    private final StageLp lp;
    private @Nullable StageLp elastic;

    BuiltStage(Formulation formulation, List<FeasibilityCut> feasibilityCuts, Function<Formulation, StageLp> build) {
        this.feasibilityCuts = List.copyOf(feasibilityCuts);
        this.formulation = formulation.under(feasibilityCuts);
        this.build = build;
        lp = build.apply(this.formulation);
    }

    boolean isUnder(List<FeasibilityCut> cuts) {
        return feasibilityCuts.equals(cuts);
    }

    StageLp lp() {
        return lp;
    }

    synchronized StageLp elastic() {
        if (elastic == null) {
            elastic = build.apply(formulation.elastic());
        }
        return elastic;
    }
}
