package io.jusante.io.policy;

import io.jusante.io.bounds.Caveat;
import io.jusante.io.bounds.NodesWithoutCuts;
import io.jusante.io.policy.fingerprint.CaseChanges;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.Vertex;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.Folder;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.format.PoolFiller;
import io.jusante.policy.format.StoredCut;
import io.jusante.policy.metadata.Checkpoint;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes over a policy that may have been trained on another case: to train on from it, or to simulate it. */
final class PolicyReuse {
    private static final String CUTS_MAY_NOT_HOLD = "its cuts may not hold here, and the lower bound may be invalid";
    private static final Notice OTHER_BOUNDARY =
            Notice.warn("the stored policy was trained with other boundary cuts, so " + CUTS_MAY_NOT_HOLD);

    private final StoredPolicy stored;
    private final CaseIdentity identity;
    private final Consumer<Notice> notices;
    private final StateFit fit;
    private final @Nullable LagAdapter otherLags;

    PolicyReuse(StoredPolicy stored, CaseIdentity identity, Consumer<Notice> notices) {
        this.stored = stored;
        this.identity = identity;
        this.notices = notices;
        this.fit = new StateFit(stored, identity);
        this.otherLags = fit.correctedLags().orElse(null);
    }

    /** A stored cut as the first of a new training, in the order of the new case. */
    static StoredCut inherit(StoredCut stored, UnaryOperator<double[]> reorder) {
        Cut cut = stored.cut();
        return new StoredCut(
                new Cut(Cut.INHERITED, cut.forwardPass(), cut.intercept(), reorder.apply(cut.slopes())),
                stored.active(),
                0,
                0);
    }

    static List<FeasibilityCut> inherit(List<FeasibilityCut> cuts, UnaryOperator<double[]> reorder) {
        return cuts.stream()
                .map(cut -> new FeasibilityCut(
                        Cut.INHERITED,
                        cut.opening(),
                        cut.intercept(),
                        reorder.apply(cut.slopes()),
                        reorder.apply(cut.state())))
                .toList();
    }

    /** @param replacingLastStage whether boundary cuts will take the place of the last stage's */
    void warmStart(Policy policy, boolean replacingLastStage) {
        StateDictionary dictionary = requireFit();
        boolean sameOptimum = warnIfSystemDiffers(CUTS_MAY_NOT_HOLD);
        boolean sameBoundary = !replacingLastStage
                && !changes().map(CaseChanges::changesTheBoundary).orElse(true);
        copy(policy, dictionary, policy.pools().size() - (replacingLastStage ? 1 : 0), sameOptimum && sameBoundary);
        boolean otherEnd = !replacingLastStage && !sameBoundary;
        if (!sameOptimum || otherEnd) {
            policy.markForeignCuts();
        } else if (stored.checkpoint().filter(Checkpoint::foreignCuts).isPresent()) {
            policy.markForeignCuts();
            warnOfForeignCuts(policy, notices);
        }
        if (sameOptimum && otherEnd) {
            notices.accept(OTHER_BOUNDARY);
        }
        long cuts = policy.cutCount();
        if (cuts == 0) {
            throw new PolicyException(
                    "cannot warm-start from " + stored.directory() + ": no stage has cuts. Use --mode fresh");
        }
        if (!sameOptimum || (replacingLastStage && hasFeasibilityCutsAtTheEnd())) {
            dropFeasibilityCuts(policy, notices);
        }
        policy.setRandomStream(stored.checkpoint()
                        .map(checkpoint -> checkpoint.rngState().stream())
                        .orElse(0L)
                + 1);
        notices.accept(Notice.note("warm start with " + cuts + " cuts from " + stored.directory()));
        if (identity.study().horizon().cycleStart() == null
                && policy.pools().getLast().cuts().size() > 0) {
            notices.accept(Notice.warn(
                    "the stored policy has cuts for this case's last stage, which now value the end of the horizon"));
        }
    }

    /** Says what a warm start would say of its lower bound, as far as that is known without reading any cuts. */
    void previewWarmStart() {
        requireFit();
        if (!warnIfSystemDiffers(CUTS_MAY_NOT_HOLD)) {
            return;
        }
        if (changes().filter(CaseChanges::changesTheBoundary).isPresent()) {
            notices.accept(OTHER_BOUNDARY);
        } else if (stored.checkpoint().filter(Checkpoint::foreignCuts).isPresent()) {
            notices.accept(Notice.warn(Caveat.FOREIGN_CUTS.text()));
        }
    }

    /** A cost cut of another problem spoils a bound, but a feasibility cut could make a sound study look infeasible. */
    static void dropFeasibilityCuts(Policy policy, Consumer<Notice> notices) {
        if (policy.feasibilityCutCount() > 0) {
            notices.accept(Notice.warn(("the stored policy's feasibility cuts (%d) are dropped, since they could forbid"
                            + " states that this case allows. Training makes again those that it needs")
                    .formatted(policy.feasibilityCutCount())));
            for (NodePolicy stage : policy.pools()) {
                stage.feasibilityCuts().clear();
                stage.bases().clear(); // they may rest on those cuts
            }
        }
    }

    /** These came with a boundary, and those of earlier stages may follow from them. */
    private boolean hasFeasibilityCutsAtTheEnd() {
        return !stored.readFeasibilityCuts(stored.summary().numStages() - 1).isEmpty();
    }

    /** Once a warm start has its boundary cuts, whose file may have changed under the same name. */
    void compareBoundary(Policy policy) {
        if (policy.hasForeignCuts()) {
            return;
        }
        int last = policy.pools().size() - 1;
        UnaryOperator<double[]> reorder = stored.bestDictionary().reorderingTo(identity.dictionary());
        List<Cut> before = new ArrayList<>();
        stored.readCuts(last, cut -> before.add(inherit(cut, reorder).cut()));
        CutPool now = policy.pool(last).cuts();
        boolean same = before.size() == now.size()
                && IntStream.range(0, now.size())
                        .allMatch(slot -> before.get(slot).intercept() == now.intercept(slot)
                                && Arrays.equals(
                                        before.get(slot).slopes(),
                                        now.slopes(slot).toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED)));
        if (!same) {
            policy.markForeignCuts();
            notices.accept(OTHER_BOUNDARY);
        }
    }

    void loadForSimulation(Policy policy) {
        StateDictionary dictionary = requireFit();
        boolean sameOptimum = warnIfSystemDiffers("it may operate this one badly");
        if (changes().filter(CaseChanges::changesTheBoundary).isPresent()) {
            notices.accept(Notice.warn("policy.boundary has changed since training, which has no effect on a"
                    + " simulation: the end of the horizon keeps the value that the stored policy gives it, if any"));
        }
        if (sameOptimum && dictionary.checksum().equals(identity.dictionary().checksum())) {
            stored.restoreInto(policy);
            warnOfForeignCuts(policy, notices);
        } else {
            copy(policy, dictionary, policy.pools().size(), true);
        }
        NodesWithoutCuts.caveat(identity.study(), policy)
                .ifPresent(caveat -> notices.accept(Notice.warn(caveat.text())));
    }

    static void warnOfForeignCuts(Policy policy, Consumer<Notice> notices) {
        if (policy.hasForeignCuts()) {
            notices.accept(Notice.warn(Caveat.FOREIGN_CUTS.text()));
        }
    }

    private StateDictionary requireFit() {
        StateDictionary dictionary = otherLags == null ? fit.requireSameVariables(notices) : stored.bestDictionary();
        GraphFit.difference(stored.graph(), identity.study()).ifPresent(difference -> {
            throw fit.misfit(difference);
        });
        int stages = stored.graph().stageCount();
        if (stages != identity.study().stageCount()) {
            String difference = "it has %d stages, and the case has %d"
                    .formatted(stages, identity.study().stageCount());
            if (identity.config().policy().validateCompatibility()) {
                throw fit.misfit(difference
                        + ". Set policy.validate_compatibility to false to take its cuts stage by stage all the same");
            }
            notices.accept(Notice.warn(
                    "the stored policy is matched to the case from the first stage on, though " + difference));
        }
        return dictionary;
    }

    private Optional<CaseChanges> changes() {
        return stored.checkpoint().map(identity::changesSince);
    }

    /** True if the policy is known to have been trained on the same problem. */
    private boolean warnIfSystemDiffers(String consequence) {
        Optional<CaseChanges> changes = changes();
        if (changes.isEmpty()) {
            notices.accept(Notice.warn(
                    "the stored policy has no checksums, and does not say which system it was trained on. If that differs, "
                            + consequence));
            return false;
        }
        if (changes.get().changesTheOptimum() && !changes.get().corrections().isEmpty()) {
            String others = changes.get().all();
            notices.accept(
                    Notice.warn(changes.get().corrected() + ". The stored policy was trained on the earlier model"
                            + (others.isEmpty() ? "" : ", and with other " + others)
                            + (otherLags == null ? "" : ", whose number of inflow lags differs")
                            + ", so " + consequence + ". Train with --mode fresh for a policy of the corrected model"));
            return false;
        }
        if (changes.get().changesTheOptimum()) {
            notices.accept(
                    Notice.warn("the system differs from the one that the stored policy was trained on (%s), so %s"
                            .formatted(changes.get().all(), consequence)));
            return false;
        }
        return true;
    }

    private void copy(Policy policy, StateDictionary dictionary, int stages, boolean withVertices) {
        if (otherLags != null) {
            copyCutsAlone(policy, stages, otherLags);
            return;
        }
        UnaryOperator<double[]> reorder = dictionary.reorderingTo(identity.dictionary());
        boolean states = stored.has(Folder.STATES);
        boolean vertices = withVertices && stored.has(Folder.VERTICES);
        for (int stage = 0; stage < Math.min(stages, stored.summary().numStages()); stage++) {
            NodePolicy target = policy.pool(stage);
            try (PoolFiller pool = new PoolFiller(target.cuts())) {
                stored.readCuts(stage, cut -> pool.accept(inherit(cut, reorder)));
            }
            target.feasibilityCuts().addAll(inherit(stored.readFeasibilityCuts(stage), reorder));
            if (states) {
                stored.readStates(stage).stream().map(reorder).forEach(target.states()::add);
            }
            if (vertices) {
                for (Vertex vertex : stored.readVertices(stage)) {
                    target.vertices().add(inherit(vertex, reorder));
                }
            }
        }
    }

    private void copyCutsAlone(Policy policy, int stages, LagAdapter lags) {
        for (int stage = 0; stage < Math.min(stages, stored.summary().numStages()); stage++) {
            StateMap map = lags.after(stage);
            try (PoolFiller pool = new PoolFiller(policy.pool(stage).cuts())) {
                stored.readCuts(stage, cut -> pool.accept(map.rewrite(cut)));
            }
        }
    }

    private static Vertex inherit(Vertex vertex, UnaryOperator<double[]> reorder) {
        double[] state = reorder.apply(vertex.state());
        return new Vertex(Cut.INHERITED, vertex.forwardPass(), state, vertex.upperBound(), vertex.lipschitz());
    }
}
