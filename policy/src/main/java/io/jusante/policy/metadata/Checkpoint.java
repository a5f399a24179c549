package io.jusante.policy.metadata;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.StoredNode;
import io.jusante.policy.Version;
import io.jusante.policy.dictionary.StateDictionary;
import java.util.List;
import java.util.Map;

/**
 * The keys of {@code metadata.json} that Jusante adds, which make a policy fit to be resumed.
 *
 * @param foreignCuts see {@link Policy#hasForeignCuts}
 * @param graph empty for a chain
 * @param files by path within the policy directory
 */
public record Checkpoint(
        @JsonProperty("format_version") int formatVersion,
        @JsonProperty("jusante_version") String jusanteVersion,
        @JsonProperty("config_hash") String configHash,
        @JsonProperty("system_hash") String systemHash,
        @JsonProperty("state_dictionary_checksum") String stateDictionaryChecksum,
        @JsonProperty("rng_state") RngState rngState,
        @JsonProperty("fingerprint") Fingerprint fingerprint,
        @JsonProperty("simulated_stage_costs") List<Double> simulatedStageCosts,
        @JsonProperty("foreign_cuts") boolean foreignCuts,
        @JsonProperty("graph") List<StoredNode> graph,
        @JsonProperty("files") Map<String, FileEntry> files,
        @JsonProperty("history") List<IterationRecord> history) {

    /** Raise it only for a change that older releases would misread. */
    public static final int FORMAT_VERSION = 2;

    /** Every draw is a function of these and of its own indices, so there is no other state. */
    public record RngState(
            @JsonProperty("seed") long seed,
            @JsonProperty("stream") long stream,
            @JsonProperty("iteration") int iteration) {}

    /** A file as it lies on the disk. */
    public record FileEntry(
            @JsonProperty("bytes") long bytes,
            @JsonProperty("checksum") String checksum) {}

    public static Checkpoint of(
            Policy policy,
            StateDictionary dictionary,
            List<StoredNode> graph,
            Fingerprint fingerprint,
            long seed,
            Map<String, FileEntry> files) {
        return new Checkpoint(
                FORMAT_VERSION,
                Version.current(),
                Fingerprint.hashOf(fingerprint.config()),
                Fingerprint.hashOf(fingerprint.system()),
                dictionary.checksum(),
                new RngState(seed, policy.randomStream(), policy.completedIterations()),
                fingerprint,
                policy.simulatedStageCosts(),
                policy.hasForeignCuts(),
                graph,
                files,
                policy.history());
    }
}
