package io.jusante.policy.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.policy.Sha256;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a policy was trained on, part by part, so that a mismatch can say what changed.
 *
 * @param config by key of {@code config.json}: the value if it is short, else a digest
 * @param system digests of the parts of the study
 * @param draws digests of the random draws, which follow from both
 */
public record Fingerprint(
        @JsonProperty("config") Map<String, String> config,
        @JsonProperty("system") Map<String, String> system,
        @JsonProperty("draws") Map<String, String> draws) {

    public Fingerprint {
        config = Collections.unmodifiableMap(new TreeMap<>(config));
        system = Collections.unmodifiableMap(new TreeMap<>(system));
        draws = Collections.unmodifiableMap(new TreeMap<>(draws));
    }

    static String hashOf(Map<String, String> parts) {
        Sha256 digest = new Sha256();
        parts.forEach((name, value) -> digest.addText(name).addText(value));
        return digest.finish();
    }
}
