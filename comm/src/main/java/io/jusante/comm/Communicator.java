package io.jusante.comm;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The ranks of a run. Every rank makes the same exchanges in the same order, from one thread. Stop requests may come
 * from any thread.
 */
public interface Communicator extends AutoCloseable {

    int rank();

    int size();

    /**
     * Gives every rank the bytes of every rank, indexed by rank.
     *
     * @throws RankFailure if another rank has failed or died; it never waits for one for ever
     */
    byte[][] allGather(byte[] mine);

    default List<String> allGatherText(String mine) {
        return Arrays.stream(allGather(mine.getBytes(StandardCharsets.UTF_8)))
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .toList();
    }

    default Topology topology() {
        return Topology.oneProcess(size());
    }

    /** Tells the other ranks at once, without waiting for an exchange, that this one was asked to stop. */
    default void requestStop() {}

    /** Runs the action, on some thread, when another rank asks to stop or fails; at once if one already has. */
    default void onStopRequest(Runnable action) {}

    /**
     * An exchange that fails on every rank unless all give the same value.
     *
     * @param subject what the value stands for, such as "case"
     */
    default void requireSame(String subject, String value) {
        List<String> values = allGatherText(value);
        for (int other = 1; other < values.size(); other++) {
            if (!values.get(other).equals(values.getFirst())) {
                throw RankFailure.mismatch(
                        other,
                        "rank %d does not have the same %s as rank 0. Give every rank the same files and arguments."
                                .formatted(other, subject));
            }
        }
    }

    @Override
    void close();
}
