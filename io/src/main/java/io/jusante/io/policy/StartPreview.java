package io.jusante.io.policy;

import io.jusante.io.bounds.Caveat;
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

/** What a run would warn of as it starts from the stored policy. It takes no lock, and changes nothing. */
public final class StartPreview {
    private static final Place MODE = Place.of("config.json").at("policy.mode");

    private StartPreview() {}

    /** Empty if the case starts afresh, or if no policy is stored yet. */
    public static List<Finding> of(LoadedCase loaded, Path output) {
        PolicyMode mode = loaded.config().policy().mode();
        Path directory = RunPolicy.directoryOf(loaded, output);
        if (!loaded.config().trainingEnabled() || mode == PolicyMode.FRESH || !StoredPolicy.existsIn(directory)) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        try {
            StoredPolicy stored = StoredPolicy.openLeniently(directory);
            if (mode == PolicyMode.WARM_START) {
                new PolicyReuse(stored, new CaseIdentity(loaded), notices::add).previewWarmStart();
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
