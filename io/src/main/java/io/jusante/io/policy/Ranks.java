package io.jusante.io.policy;

import io.jusante.comm.Communicator;
import io.jusante.policy.pool.CutPools;
import io.jusante.policy.pool.Sharing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The exchanges with which the ranks of a run open one policy. */
record Ranks(Communicator communicator) {

    boolean isFirst() {
        return communicator.rank() == 0;
    }

    /** What rank 0 says. */
    String wordOfFirst(String mine) {
        return gather(mine).getFirst();
    }

    void waitForAll() {
        communicator.allGather(new byte[0]);
    }

    /** Ranks on one host with one pool directory share their pools, under a name that the first of them makes. */
    Sharing poolSharing() {
        if (communicator.size() == 1) {
            return Sharing.alone();
        }
        List<String> places = gather(host() + ":" + CutPools.directory().toAbsolutePath());
        List<String> names = gather(Sharing.newName());
        List<Integer> neighbours = IntStream.range(0, places.size())
                .filter(rank -> places.get(rank).equals(places.get(communicator.rank())))
                .boxed()
                .toList();
        return new Sharing(
                names.get(neighbours.getFirst()), neighbours.indexOf(communicator.rank()), neighbours.size());
    }

    private List<String> gather(String mine) {
        return Arrays.stream(communicator.allGather(mine.getBytes(StandardCharsets.UTF_8)))
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .toList();
    }

    /** Asks the kernel, since a name look-up can stall. Hosts taken for one merely keep their files until the end. */
    private static String host() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"));
        } catch (IOException notLinux) {
            return "";
        }
    }
}
