package io.jusante.io.policy;

import io.jusante.io.policy.fingerprint.CaseChanges;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.Folder;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.metadata.Checkpoint;
import java.util.function.Consumer;

/** Goes on from a checkpoint, once it is known to be of this very case. */
final class Resumption {
    private final StoredPolicy stored;
    private final CaseIdentity identity;
    private final Consumer<Notice> notices;

    Resumption(StoredPolicy stored, CaseIdentity identity, Consumer<Notice> notices) {
        this.stored = stored;
        this.identity = identity;
        this.notices = notices;
    }

    void resume(Policy policy, boolean allowConfigChange) {
        Checkpoint checkpoint = stored.checkpoint()
                .orElseThrow(() -> refusal(
                        "it is in Cobre's form, without the hashes that resuming checks. Use --mode warm_start"));
        CaseChanges changes = identity.changesSince(checkpoint);
        requireSameCase(changes, allowConfigChange);
        String checksum = stored.dictionary().map(StateDictionary::checksum).orElse("");
        if (!checksum.equals(identity.dictionary().checksum())) {
            throw refusal(
                    "the checksum of its state dictionary is not that of the case's state variables. Use --mode fresh");
        }
        stored.restoreInto(policy);
        notices.accept(Notice.note(
                "resuming after iteration " + policy.completedIterations() + " from " + stored.directory()));
        PolicyReuse.warnOfForeignCuts(policy, notices);
        if (policy.completedIterations() > 0 && !stored.has(Folder.BASIS)) {
            notices.accept(
                    Notice.warn(
                            "the checkpoint has no bases: training will reach the same optimum as an unbroken run, but may make other cuts"));
        }
        if (!changes.config().isEmpty()) {
            acceptChanges(changes, policy);
        }
    }

    private void requireSameCase(CaseChanges changes, boolean allowConfigChange) {
        String config = String.join(", ", changes.config());
        if (!changes.corrections().isEmpty()) {
            throw refusal(changes.corrected() + ", and the checkpoint is of the earlier model"
                    + (changes.all().isEmpty() ? "" : ". These have changed as well: " + changes.all())
                    + ". Use --mode fresh for bounds that hold, or --mode warm_start to reuse the cuts."
                    + " Either keeps the checkpoint");
        }
        if (!changes.system().isEmpty()) {
            throw refusal("the system has changed (system hash mismatch): " + String.join(", ", changes.system())
                    + (config.isEmpty() ? "" : "; and so has the config: " + config)
                    + ". Undo that, or use --mode warm_start to reuse the cuts, or --mode fresh");
        }
        if (!config.isEmpty() && !allowConfigChange) {
            throw refusal("the config has changed (config hash mismatch): " + config
                    + ". Undo that, or pass --allow-config-change");
        }
    }

    private void acceptChanges(CaseChanges changes, Policy policy) {
        notices.accept(Notice.warn(
                "resuming with a changed config, so no unbroken run gives these results: " + changes.all()));
        if (changes.changesTheOptimum()) {
            policy.markForeignCuts();
            policy.history().replaceAll(IterationRecord::withoutInnerUpperBound);
            policy.pools().forEach(stage -> stage.vertices().clear());
            PolicyReuse.dropFeasibilityCuts(policy, notices);
            notices.accept(
                    Notice.warn(
                            "that changes the problem: the stored cuts may not hold for it, and the lower bound may be invalid"));
        }
        if (changes.changesTheBoundary()) {
            notices.accept(Notice.warn(
                    "the new policy.boundary has no effect on a resumed run, which keeps the last stage's cuts"));
        }
    }

    private PolicyException refusal(String reason) {
        return new PolicyException("cannot resume from " + stored.directory() + ": " + reason);
    }
}
