package io.jusante.io.policy;

import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.format.PoolFiller;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Values the end of the horizon with one stage's cuts of another policy. */
final class BoundaryCuts {
    private BoundaryCuts() {}

    /** The last stage's pool must be empty. */
    static void install(Path source, int sourceStage, CaseIdentity identity, Policy policy, Consumer<Notice> notices) {
        try {
            if (identity.study().horizon().cycleStart() != null) {
                throw new PolicyException("a cyclic horizon has no end for these cuts to value");
            }
            StoredPolicy stored = StoredPolicy.open(source);
            int stages = stored.summary().numStages();
            if (sourceStage < 0 || sourceStage >= stages) {
                throw new PolicyException("source_stage is %d, but the policy in %s has stages 0 to %d"
                        .formatted(sourceStage, source, stages - 1));
            }
            copyCuts(stored, sourceStage, identity, policy, notices);
            CutPool last = policy.pools().getLast().cuts();
            String origin = "stage " + sourceStage + " of " + source;
            notices.accept(
                    last.size() == 0
                            ? Notice.warn("policy.boundary: " + origin
                                    + " has no cuts, so the end of the horizon has no value")
                            : Notice.note(last.size() + " boundary cuts from " + origin));
            takeFeasibilityCuts(stored, sourceStage, identity.dictionary(), policy, notices);
        } catch (PolicyException failure) {
            throw new PolicyException("policy.boundary: " + failure.getMessage());
        }
    }

    private static void copyCuts(
            StoredPolicy stored, int sourceStage, CaseIdentity identity, Policy policy, Consumer<Notice> notices) {
        StateFit fit = new StateFit(stored, identity);
        LagAdapter otherLags = fit.correctedLags().orElse(null);
        if (otherLags != null) {
            notices.accept(Notice.warn(
                    "policy.boundary: this release corrected the inflow model of this case, and the policy in "
                            + stored.directory()
                            + " has another number of lags. Its cuts are adapted; train it again for exact ones"));
            otherLags.copyCuts(stored, sourceStage, policy, policy.pools().size() - 1);
            return;
        }
        fit.requireSameDimension();
        UnaryOperator<double[]> reorder = reordering(stored, identity.dictionary(), notices);
        try (PoolFiller pool = new PoolFiller(policy.pools().getLast().cuts())) {
            stored.readCuts(sourceStage, cut -> pool.accept(PolicyReuse.inherit(cut, reorder)));
        }
    }

    /** The cost cuts say nothing of states from which the source cannot go on, so its limits come with them. */
    private static void takeFeasibilityCuts(
            StoredPolicy stored, int sourceStage, StateDictionary target, Policy policy, Consumer<Notice> notices) {
        List<FeasibilityCut> cuts = stored.readFeasibilityCuts(sourceStage);
        if (cuts.isEmpty()) {
            return;
        }
        StateDictionary source = stored.dictionary().orElse(target);
        String subject = "policy.boundary: the feasibility cuts of that stage (" + cuts.size() + ")";
        if (source.dimension() == target.dimension()
                && source.missingFrom(target).isEmpty()) {
            policy.pools().getLast().feasibilityCuts().addAll(PolicyReuse.inherit(cuts, source.reorderingTo(target)));
            notices.accept(Notice.note(subject + " are hard limits on the state in which this study ends"));
        } else {
            notices.accept(Notice.warn(subject + " limit other variables and are left out, so this study may end in a"
                    + " state from which the other cannot keep its hard limits"));
        }
    }

    private static UnaryOperator<double[]> reordering(
            StoredPolicy stored, StateDictionary target, Consumer<Notice> notices) {
        StateDictionary source = stored.dictionary().orElse(target);
        if (source.missingFrom(target).isEmpty()) {
            return source.reorderingTo(target);
        }
        notices.accept(Notice.warn("policy.boundary: the state variables of " + stored.directory()
                + " are not those of this case, so its coefficients are taken by position"));
        return UnaryOperator.identity();
    }
}
