package io.jusante.io.policy;

import io.jusante.comm.Communicator;
import io.jusante.comm.Hostname;
import io.jusante.policy.pool.CutPools;
import io.jusante.policy.pool.Sharing;
import java.util.List;
import java.util.stream.IntStream;

/** The exchanges with which the ranks of a run open one policy. */
record Ranks(Communicator communicator) {

    boolean isFirst() {
        return communicator.rank() == 0;
    }

    /** What rank 0 says. */
    String wordOfFirst(String mine) {
        return communicator.allGatherText(mine).getFirst();
    }

    void waitForAll() {
        communicator.allGather(new byte[0]);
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
