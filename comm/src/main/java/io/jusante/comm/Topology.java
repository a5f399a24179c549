package io.jusante.comm;

import org.jspecify.annotations.Nullable;

/**
 * Where the ranks of a run are.
 *
 * @param library the message-passing library and its device, or null if none is in use
 * @param ranksOnNode the ranks on this rank's node, itself included
 */
public record Topology(@Nullable String library, int nodes, int ranksOnNode) {

    static Topology oneProcess(int ranks) {
        return new Topology(null, 1, ranks);
    }

    /** As the output files spell it. */
    public String backend() {
        return library == null ? "local" : "mpi";
    }
}
