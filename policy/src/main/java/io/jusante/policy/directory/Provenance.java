package io.jusante.policy.directory;

import io.jusante.policy.StoredNode;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.metadata.Fingerprint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a checkpoint records of the case and the run that made it.
 *
 * @param dates null if they are unknown
 */
public record Provenance(
        StateDictionary dictionary,
        @Nullable StateDates dates,
        List<StoredNode> graph,
        Fingerprint fingerprint,
        long seed,
        int forwardPasses,
        int maxIterations) {}
