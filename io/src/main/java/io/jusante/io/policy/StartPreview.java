package io.jusante.io.policy;

import io.jusante.io.bounds.Caveat;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Finding;
import io.jusante.io.findings.Place;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.PolicyMode;
import io.jusante.policy.PolicyException;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.metadata.Checkpoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a run would say as it starts from the stored policy, and from its boundary. It takes no lock, and changes nothing. */
public final class StartPreview {
    private static final Place MODE = Config.placeOf("policy.mode");

    private StartPreview() {}

    /** Only a boundary that is unfit is an error. */
    public static List<Finding> of(LoadedCase loaded, Path output) {
        if (!loaded.config().trainingEnabled()) {
            return List.of();
        }
        CaseIdentity identity = new CaseIdentity(loaded);
        PolicyMode mode = loaded.config().policy().mode();
        Path directory = RunPolicy.directoryOf(loaded, output);
        boolean reuses = mode != PolicyMode.FRESH && StoredPolicy.existsIn(directory);
        List<Finding> findings = new ArrayList<>(reuses ? ofStored(identity, directory, mode) : List.of());
        if (!reuses || mode == PolicyMode.WARM_START) {
            findings.addAll(BoundaryChecks.preview(identity, output));
        }
        return findings;
    }

    private static List<Finding> ofStored(CaseIdentity identity, Path directory, PolicyMode mode) {
        List<Notice> notices = new ArrayList<>();
        try {
            StoredPolicy stored = StoredPolicy.openLeniently(directory);
            if (mode == PolicyMode.WARM_START) {
                new PolicyReuse(stored, identity, notices::add).previewWarmStart();
            } else if (stored.checkpoint().filter(Checkpoint::foreignCuts).isPresent()) {
                notices.add(Notice.warn(Caveat.FOREIGN_CUTS.text()));
            }
        } catch (PolicyException unfit) {
            return List.of(warning("unfit-policy", String.valueOf(unfit.getMessage())));
        }
        return notices.stream()
                .filter(Notice::warning)
                .map(notice -> warning(Caveat.Kind.FOREIGN_CUTS.rule(), notice.text()))
                .toList();
    }

    private static Finding warning(String rule, String message) {
        return new Finding(Finding.Severity.WARNING, rule, MODE, message, null);
    }
}
