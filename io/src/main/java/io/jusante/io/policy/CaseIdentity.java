package io.jusante.io.policy;

import io.jusante.engine.model.Study;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Correction;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.fingerprint.CaseChanges;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.Provenance;
import io.jusante.policy.metadata.Checkpoint;
import io.jusante.policy.metadata.Fingerprint;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case as its policies know it. The fingerprint takes a walk over the whole study, so it waits until it is needed. */
final class CaseIdentity {
    private final LoadedCase loaded;
    private final StateDictionary dictionary;
    private @Nullable StateDates dates;
    private @Nullable Fingerprint fingerprint;

    CaseIdentity(LoadedCase loaded) {
        this.loaded = loaded;
        this.dictionary = CaseDictionary.of(loaded.study());
    }

    Path directory() {
        return loaded.directory();
    }

    Study study() {
        return loaded.study();
    }

    Config config() {
        return loaded.config();
    }

    StateDictionary dictionary() {
        return dictionary;
    }

    StateDates dates() {
        if (dates == null) {
            dates = CaseDates.of(loaded);
        }
        return dates;
    }

    CaseChanges changesSince(Checkpoint checkpoint) {
        List<Correction> since = loaded.corrections().stream()
                .filter(correction -> correction.isNewerThan(checkpoint.formatVersion()))
                .toList();
        return CaseChanges.between(checkpoint.fingerprint(), fingerprint(), since);
    }

    Provenance provenance() {
        TrainingSettings training = config().training();
        return new Provenance(
                dictionary,
                dates(),
                GraphFit.nodesOf(study()),
                fingerprint(),
                config().scenarios().treeSeed(),
                training.forwardPasses(),
                training.stopping().iterationCap());
    }

    private Fingerprint fingerprint() {
        if (fingerprint == null) {
            fingerprint = CaseFingerprint.of(loaded);
        }
        return fingerprint;
    }
}
