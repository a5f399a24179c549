package io.jusante.engine.training;

import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.Policy;
import java.util.List;

/** How many cuts each stage had, so that those of an unfinished iteration can be taken back. */
final class CutCounts {
    private final Policy policy;
    private final int[] cuts;
    private final int[] feasibilityCuts;

    CutCounts(Policy policy) {
        this.policy = policy;
        cuts = policy.stages().stream().mapToInt(stage -> stage.cuts().size()).toArray();
        feasibilityCuts = policy.stages().stream()
                .mapToInt(stage -> stage.feasibilityCuts().size())
                .toArray();
    }

    void restore() {
        for (int stage = 0; stage < cuts.length; stage++) {
            policy.stage(stage).cuts().truncate(cuts[stage]);
            List<FeasibilityCut> made = policy.stage(stage).feasibilityCuts();
            made.subList(feasibilityCuts[stage], made.size()).clear();
        }
    }
}
