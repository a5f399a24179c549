package io.jusante.io.policy;

import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.input.LoadedCase;
import io.jusante.policy.Cut;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.StoredNode;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.format.PoolFiller;
import io.jusante.policy.format.StoredCut;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One pool of another policy, rewritten for a study's state, to value the end of its horizon. Every method throws {@link
 * PolicyException} if that policy is missing, damaged or unfit.
 */
public final class BoundaryCuts {
    static final String KEY = "policy.boundary";
    static final String IF_MISSING =
            "train that study first, or correct the path, which is relative to the case directory";

    private final StoredPolicy stored;
    private final int pool;
    private final String origin;
    private final UnaryOperator<StoredCut> rewrite;
    private final List<FeasibilityCut> feasibilityCuts;
    private final Consumer<Notice> notices;

    private BoundaryCuts(
            StoredPolicy stored,
            int pool,
            String stage,
            UnaryOperator<StoredCut> rewrite,
            List<FeasibilityCut> feasibilityCuts,
            Consumer<Notice> notices) {
        this.stored = stored;
        this.pool = pool;
        this.origin = "stage " + stage + " of " + stored.directory();
        this.rewrite = rewrite;
        this.feasibilityCuts = feasibilityCuts;
        this.notices = notices;
    }

    public static BoundaryCuts open(Boundary boundary, LoadedCase loaded, Path output, Consumer<Notice> notices) {
        return open(boundary, new CaseIdentity(loaded), output, notices);
    }

    static BoundaryCuts open(Boundary boundary, CaseIdentity identity, Path output, Consumer<Notice> notices) {
        Consumer<Notice> named =
                notice -> notices.accept(notice.warning() ? Notice.warn(KEY + ": " + notice.text()) : notice);
        return namingKey(() -> {
            Path directory = boundary.directory(identity.directory(), output);
            if (boundary.byDate() && !StoredPolicy.existsIn(directory)) {
                throw new PolicyException("there is no policy in " + directory + "; " + IF_MISSING);
            }
            StoredPolicy stored = StoredPolicy.open(directory);
            return boundary.byDate()
                    ? byDate(stored, boundary.strict(), identity, named)
                    : byStage(stored, boundary.sourceStage(), identity, named);
        });
    }

    /** The cost cuts say nothing of states from which the source cannot go on, so its limits come with them. */
    public List<FeasibilityCut> feasibilityCuts() {
        return feasibilityCuts;
    }

    public List<Cut> activeCuts() {
        List<Cut> active = new ArrayList<>();
        announce(read(cut -> {
            if (cut.active()) {
                active.add(cut.cut());
            }
        }));
        return active;
    }

    /** The pool of the leaves must be empty. */
    void install(NodePolicy leaves) {
        try (PoolFiller filler = new PoolFiller(leaves.cuts())) {
            announce(read(filler));
        }
        leaves.feasibilityCuts().addAll(feasibilityCuts);
    }

    /** Hands over the rewritten cuts, and gives their number. */
    int read(Consumer<StoredCut> receiver) {
        return namingKey(() -> {
            int[] count = {0};
            stored.readCuts(pool, cut -> {
                receiver.accept(rewrite.apply(cut));
                count[0]++;
            });
            return count[0];
        });
    }

    void announce(int cuts) {
        notices.accept(
                cuts == 0
                        ? Notice.warn(origin + " has no cuts, so the end of the horizon has no value")
                        : Notice.note(cuts + " boundary cuts from " + origin));
    }

    private static BoundaryCuts byDate(
            StoredPolicy stored, boolean strict, CaseIdentity identity, Consumer<Notice> notices) {
        DatedSource source = DatedSource.find(stored, identity);
        Pairing fit = DatedFit.of(source, identity, strict);
        fit.report(notices);
        List<FeasibilityCut> limits = stored.readFeasibilityCuts(source.pool());
        List<FeasibilityCut> kept =
                limits.stream().filter(fit::canKeep).map(fit.map()::rewrite).toList();
        reportLimits(kept.size(), limits.size() - kept.size(), notices);
        String stage = source.stage().stageId() + " (to " + source.stage().end() + ")";
        return new BoundaryCuts(stored, source.pool(), stage, fit.map()::rewrite, kept, notices);
    }

    private static BoundaryCuts byStage(
            StoredPolicy stored, int stage, CaseIdentity identity, Consumer<Notice> notices) {
        List<StoredNode> nodes = stored.graph().at(stage);
        if (nodes.size() != 1) {
            String fault = nodes.isEmpty()
                    ? "has stages 0 to " + (stored.graph().stageCount() - 1)
                    : "has " + nodes.size() + " nodes there, and nothing says which of them this study leads to";
            throw new PolicyException(
                    "source_stage is %d, but the policy in %s %s".formatted(stage, stored.directory(), fault));
        }
        int pool = nodes.getFirst().pool();
        UnaryOperator<StoredCut> rewrite = rewriting(stored, identity, notices);
        StateDictionary target = identity.dictionary();
        StateDictionary source = stored.dictionary().orElse(target);
        boolean sameVariables = source.dimension() == target.dimension()
                && source.missingFrom(target).isEmpty();
        List<FeasibilityCut> limits = stored.readFeasibilityCuts(pool);
        List<FeasibilityCut> kept =
                sameVariables ? PolicyReuse.inherit(limits, source.reorderingTo(target)) : List.of();
        reportLimits(kept.size(), limits.size() - kept.size(), notices);
        return new BoundaryCuts(stored, pool, Integer.toString(stage), rewrite, kept, notices);
    }

    private static UnaryOperator<StoredCut> rewriting(
            StoredPolicy stored, CaseIdentity identity, Consumer<Notice> notices) {
        StateFit fit = new StateFit(stored, identity);
        LagAdapter otherLags = fit.correctedLags().orElse(null);
        if (otherLags != null) {
            notices.accept(Notice.warn("this release corrected the inflow model of this case, and the policy in "
                    + stored.directory()
                    + " has another number of lags. Its cuts are adapted; train it again for exact ones"));
            return otherLags.after(identity.study().stageCount() - 1)::rewrite;
        }
        fit.requireSameDimension();
        StateDictionary source = stored.dictionary().orElse(identity.dictionary());
        if (source.missingFrom(identity.dictionary()).isEmpty()) {
            UnaryOperator<double[]> reorder = source.reorderingTo(identity.dictionary());
            return cut -> PolicyReuse.inherit(cut, reorder);
        }
        notices.accept(Notice.warn("the state variables of " + stored.directory()
                + " are not those of this case, so its coefficients are taken by position"));
        return cut -> PolicyReuse.inherit(cut, UnaryOperator.identity());
    }

    private static void reportLimits(int kept, int leftOut, Consumer<Notice> notices) {
        if (kept > 0) {
            notices.accept(Notice.note(KEY + ": the source's feasibility cuts (" + kept
                    + ") are hard limits on the state in which this study ends"));
        }
        if (leftOut > 0) {
            notices.accept(
                    Notice.warn(
                            "the source's feasibility cuts that limit other variables (" + leftOut
                                    + ") are left out, so this study may end in a state from which the other cannot keep its hard limits"));
        }
    }

    private static <T> T namingKey(Supplier<T> work) {
        try {
            return work.get();
        } catch (PolicyException failure) {
            throw new PolicyException(KEY + ": " + failure.getMessage());
        }
    }
}
