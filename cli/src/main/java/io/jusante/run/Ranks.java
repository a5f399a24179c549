package io.jusante.run;

import io.jusante.comm.Communicator;
import io.jusante.comm.Hostname;
import io.jusante.engine.solver.HighsLibrary;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.fingerprint.CaseFingerprint;
import io.jusante.policy.NodePolicy;
import io.jusante.policy.Policy;
import io.jusante.policy.Sha256;
import io.jusante.policy.pool.CutPools;
import io.jusante.policy.pool.Sharing;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The exchanges with which the ranks of a run keep in step. */
record Ranks(Communicator communicator) {

    boolean isFirst() {
        return communicator.rank() == 0;
    }

    /** Asks rank 0 alone, and tells every rank the answer. */
    String broadcast(Supplier<String> onFirst) {
        return communicator.allGatherText(isFirst() ? onFirst.get() : "").getFirst();
    }

    /** Whether it is true on any rank. None returns before all have called. */
    boolean any(boolean mine) {
        return Arrays.stream(communicator.allGather(new byte[mine ? 1 : 0])).anyMatch(vote -> vote.length > 0);
    }

    void requireSame(LoadedCase loaded) {
        if (communicator.size() > 1) {
            communicator.requireSame("case", CaseFingerprint.whole(loaded));
            communicator.requireSame("version of HiGHS", HighsLibrary.version());
        }
    }

    /** Each rank reads the policy for itself, and a node may see an old copy. The intercepts are enough to tell. */
    void requireSame(Policy policy) {
        if (communicator.size() == 1) {
            return;
        }
        Sha256 digest = new Sha256().addLong(policy.completedIterations()).addLong(policy.randomStream());
        for (NodePolicy stage : policy.pools()) {
            digest.addLong(stage.cuts().size()).addLong(stage.bases().size());
            stage.feasibilityCuts().forEach(cut -> digest.addDouble(cut.intercept()));
            for (int slot = 0; slot < stage.cuts().size(); slot++) {
                digest.addDouble(stage.cuts().intercept(slot));
            }
        }
        communicator.requireSame("stored policy", digest.finish());
    }

    /** Ranks on one host with one pool directory share their pools, under a name that the first of them makes. */
    Sharing poolSharing() {
        if (communicator.size() == 1) {
            return Sharing.alone();
        }
        // Hosts of one name are taken for one, and merely keep their files until the end.
        List<String> places = communicator.allGatherText(
                Hostname.current() + ":" + CutPools.directory().toAbsolutePath());
        List<String> names = communicator.allGatherText(Sharing.newName());
        List<Integer> neighbours = IntStream.range(0, places.size())
                .filter(rank -> places.get(rank).equals(places.get(communicator.rank())))
                .boxed()
                .toList();
        return new Sharing(
                names.get(neighbours.getFirst()), neighbours.indexOf(communicator.rank()), neighbours.size());
    }
}
