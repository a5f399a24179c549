package io.jusante.io.policy;

import io.jusante.policy.Policy;
import io.jusante.policy.StoredGraph;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.metadata.Summary;
import io.jusante.policy.pool.CutPools;
import java.nio.file.Path;

/** A stored policy, read whole and without a case. It takes no lock, and a run may be training on meanwhile. */
public final class PolicySnapshot implements AutoCloseable {
    private final Summary summary;
    private final StateDictionary dictionary;
    private final StoredGraph graph;
    private final CutPools pools;
    private final Policy policy;

    private PolicySnapshot(StoredPolicy stored) {
        summary = stored.summary();
        dictionary = stored.bestDictionary();
        graph = stored.graph();
        pools = CutPools.create(summary.numStages(), summary.stateDimension());
        policy = new Policy(summary.stateDimension(), pools.pools());
        try {
            stored.restoreInto(policy);
        } catch (RuntimeException failure) {
            pools.close();
            throw failure;
        }
    }

    /** Throws {@link PolicyException} if the policy is missing or damaged. */
    public static PolicySnapshot read(Path directory) {
        return StoredPolicy.readSteadily(directory, PolicySnapshot::new);
    }

    /** A policy of Cobre's has no history: see {@link #summary} for its bounds. */
    public Policy policy() {
        return policy;
    }

    /** The variables of a policy of Cobre's are unnamed, unless its training output lies beside it. */
    public StateDictionary dictionary() {
        return dictionary;
    }

    public StoredGraph graph() {
        return graph;
    }

    public Summary summary() {
        return summary;
    }

    @Override
    public void close() {
        pools.close();
    }
}
