package io.jusante.io.policy;

import io.jusante.io.config.Config;
import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.findings.Finding;
import io.jusante.io.findings.Finding.Severity;
import io.jusante.io.findings.Place;
import io.jusante.policy.PolicyException;
import io.jusante.policy.Sha256;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.format.StoredCut;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Looks at the source of the boundary cuts that a case takes by date, without installing them. */
final class BoundaryChecks {
    private static final Place PLACE = Config.placeOf(BoundaryCuts.KEY);

    private BoundaryChecks() {}

    /** What a new training would say of the source. One that is missing may be yet to train, which is no error. */
    static List<Finding> preview(CaseIdentity identity, Path output) {
        Boundary boundary = identity.config().policy().datedBoundary();
        if (boundary == null) {
            return List.of();
        }
        Path source = boundary.directory(identity.directory(), output);
        if (!StoredPolicy.existsIn(source)) {
            return List.of(new Finding(
                    Severity.WARNING,
                    "missing-boundary",
                    PLACE,
                    "there is no policy in " + source + ", and training cannot start without it",
                    BoundaryCuts.IF_MISSING));
        }
        List<Notice> notices = new ArrayList<>();
        try {
            BoundaryCuts cuts = BoundaryCuts.open(boundary, identity, output, notices::add);
            cuts.announce(cuts.read(_ -> {}));
        } catch (PolicyException unfit) {
            return List.of(finding(Severity.ERROR, "unfit-boundary", String.valueOf(unfit.getMessage())));
        }
        return notices.stream()
                .filter(Notice::warning)
                .map(notice -> finding(Severity.WARNING, "partial-boundary", notice.text()))
                .toList();
    }

    /** For a run that keeps the boundary cuts of its own stored policy. The source need not exist any more. */
    static void warnIfSourceChanged(StoredPolicy own, CaseIdentity identity, Path output, Consumer<Notice> notices) {
        Boundary boundary = identity.config().policy().datedBoundary();
        if (boundary == null) {
            return;
        }
        Path source = boundary.directory(identity.directory(), output);
        if (!StoredPolicy.existsIn(source)) {
            return;
        }
        String kept = digest(receiver -> own.readCuts(own.summary().numStages() - 1, receiver));
        boolean same;
        try {
            same = kept.equals(digest(BoundaryCuts.open(boundary, identity, output, _ -> {})::read));
        } catch (PolicyException _) {
            same = false;
        }
        if (!same) {
            notices.accept(Notice.warn(BoundaryCuts.KEY + ": the policy in " + source + " does not give the boundary"
                    + " cuts that the stored policy was trained with, and this run keeps those."
                    + " To take the new ones, train with --mode fresh"));
        }
    }

    private static String digest(Consumer<Consumer<StoredCut>> cuts) {
        Sha256 digest = new Sha256();
        cuts.accept(stored -> {
            digest.addDouble(stored.cut().intercept());
            Arrays.stream(stored.cut().slopes()).forEach(digest::addDouble);
        });
        return digest.finish();
    }

    private static Finding finding(Severity severity, String rule, String message) {
        return new Finding(severity, rule, PLACE, message.replace(BoundaryCuts.KEY + ": ", ""), null);
    }
}
