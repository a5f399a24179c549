package io.jusante.comm.launch;

import java.util.Map;
import java.util.OptionalInt;

/** How many solver threads a rank gets when the user does not say. */
public final class DefaultThreads {

    private DefaultThreads() {}

    /**
     * Shares out the cores.
     *
     * @param ranksOnNode the ranks on this node
     * @param ranksInTask those of them that share one task of SLURM's
     */
    public static int perRank(Map<String, String> environment, int ranksOnNode, int ranksInTask) {
        return perRank(
                environment, ranksOnNode, ranksInTask, Runtime.getRuntime().availableProcessors());
    }

    static int perRank(Map<String, String> environment, int ranksOnNode, int ranksInTask, int visibleCores) {
        OptionalInt ofTask = Slurm.cpusPerTask(environment);
        if (ofTask.isPresent()) {
            return Math.max(1, ofTask.getAsInt() / ranksInTask);
        }
        // SLURM may have bound this task to its share already, which must not be divided again.
        int onNode = Slurm.cpusOnNode(environment).orElse(visibleCores);
        return Math.clamp(onNode / ranksOnNode, 1, Math.max(1, visibleCores / ranksInTask));
    }
}
