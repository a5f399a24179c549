package io.jusante.policy.metadata;

import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import io.jusante.policy.Version;
import io.jusante.policy.dictionary.StateDictionary;
import java.util.List;
import java.util.Map;

/**
 * The keys of {@code metadata.json} that Jusante adds, which make a policy fit to be resumed.
 *
 * @param foreignCuts see {@link Policy#hasForeignCuts}
 * @param files by path within the policy directory
 */
public record Checkpoint(
        int formatVersion,
        String jusanteVersion,
        String configHash,
        String systemHash,
        String stateDictionaryChecksum,
        RngState rngState,
        Fingerprint fingerprint,
        List<Double> simulatedStageCosts,
        boolean foreignCuts,
        Map<String, FileEntry> files,
        List<IterationRecord> history) {

    /** Raise it only for a change that older releases would misread. */
    public static final int FORMAT_VERSION = 2;

    /** Every draw is a function of these and of its own indices, so there is no other state. */
    public record RngState(long seed, long stream, int iteration) {}

    /** A file as it lies on the disk. */
    public record FileEntry(long bytes, String checksum) {}

    public static Checkpoint of(
            Policy policy,
            StateDictionary dictionary,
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
                files,
                policy.history());
    }
}
