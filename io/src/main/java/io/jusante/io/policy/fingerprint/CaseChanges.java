package io.jusante.io.policy.fingerprint;

import io.jusante.io.findings.Correction;
import io.jusante.policy.metadata.Fingerprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a case differs from the one that a policy was trained on.
 *
 * <p>Some parts of a study are made from its data and from keys of the config together. Where such a key changed, the
 * part's change is put down to the key, and so counts as config.
 *
 * @param config the keys that changed, with both values where they are short
 * @param system the parts of the study that changed, and that no key or correction accounts for
 * @param corrections those of a later release than the policy's that account for a changed part
 * @param changesTheOptimum whether the policy's cuts and vertices may no longer be bounds
 * @param changesTheBoundary whether {@code policy.boundary} is among the keys
 */
public record CaseChanges(
        List<String> config,
        List<String> system,
        List<Correction> corrections,
        boolean changesTheOptimum,
        boolean changesTheBoundary) {
    private static final Set<String> SHAPE_THE_DRAWS = Set.of(
            CaseFingerprint.TREE_SEED,
            CaseFingerprint.SCENARIO_SOURCE,
            CaseFingerprint.OPENINGS_SOURCE,
            CaseFingerprint.ESTIMATION);

    private static final Map<String, Set<String>> KEYS_BEHIND_PART = Map.of(
            CaseFingerprint.INFLOW_MODEL, Set.of(CaseFingerprint.ESTIMATION),
            CaseFingerprint.OPENINGS,
                    Set.of(CaseFingerprint.TREE_SEED, CaseFingerprint.OPENINGS_SOURCE, CaseFingerprint.ESTIMATION),
            CaseFingerprint.PATHS, SHAPE_THE_DRAWS);

    private static final Set<String> DRAWS = Set.of(CaseFingerprint.OPENINGS, CaseFingerprint.PATHS);
    private static final Set<String> PROFILES = Set.of(CaseFingerprint.LOADS, CaseFingerprint.AVAILABILITY);
    private static final Set<String> INFLOWS =
            Set.of(CaseFingerprint.INFLOW_MODEL, CaseFingerprint.PAST_INFLOWS, CaseFingerprint.OPENING_COUNTS);

    /** The corrections are those that apply to the case, and came after the stored fingerprint. */
    public static CaseChanges between(Fingerprint stored, Fingerprint current, List<Correction> corrections) {
        List<String> keys = differing(stored.config(), current.config());
        List<String> parts = new ArrayList<>(differing(stored.system(), current.system()));
        parts.addAll(differing(stored.draws(), current.draws()));
        return new CaseChanges(
                keys.stream()
                        .map(key -> describe(
                                key, stored.config().get(key), current.config().get(key)))
                        .toList(),
                parts.stream()
                        .filter(part -> Collections.disjoint(KEYS_BEHIND_PART.getOrDefault(part, Set.of()), keys))
                        .filter(part -> corrections.stream().noneMatch(correction -> reaches(correction, part)))
                        .toList(),
                corrections.stream()
                        .filter(correction -> parts.stream().anyMatch(part -> reaches(correction, part)))
                        .toList(),
                keys.contains(CaseFingerprint.NEGATIVE_INFLOWS)
                        || parts.stream().anyMatch(part -> !part.equals(CaseFingerprint.PATHS)),
                keys.contains(CaseFingerprint.BOUNDARY));
    }

    /** Such as "hydros, training.forward_passes (4 before, now 8)". */
    public String all() {
        return Stream.concat(system.stream(), config.stream()).collect(Collectors.joining(", "));
    }

    /** Empty if no correction changed the model. */
    public String corrected() {
        return corrections.isEmpty()
                ? ""
                : corrections.stream()
                        .map(Correction::rule)
                        .collect(Collectors.joining("; ", "this release corrected the model of this case (", ")"));
    }

    public boolean correctsInflows() {
        return corrections.stream().anyMatch(correction -> reaches(correction, CaseFingerprint.INFLOW_MODEL));
    }

    private static boolean reaches(Correction correction, String part) {
        return switch (correction.reach()) {
            case HYDROS -> part.equals(CaseFingerprint.HYDROS);
            case INFLOWS -> INFLOWS.contains(part) || DRAWS.contains(part);
            case DRAWS -> DRAWS.contains(part);
            case RANDOM_DATA -> PROFILES.contains(part) || INFLOWS.contains(part) || DRAWS.contains(part);
        };
    }

    private static List<String> differing(Map<String, String> before, Map<String, String> now) {
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(now.keySet());
        names.removeIf(name -> Objects.equals(before.get(name), now.get(name)));
        return List.copyOf(names);
    }

    private static String describe(String key, @Nullable String before, @Nullable String now) {
        if (before == null || now == null) {
            return key + (before == null ? " (newly set)" : " (no longer set)");
        }
        return before.startsWith("sha256:") ? key : key + " (" + before + " before, now " + now + ")";
    }
}
