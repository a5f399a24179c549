package io.jusante.policy.pool;

import java.util.Random;

/**
 * Which processes of a node hold one copy of the pools between them.
 *
 * @param name the same in each of them, made by {@link #newName} in one of them
 * @param member this process's place among them, from 0
 */
public record Sharing(String name, int member, int members) {

    public static Sharing alone() {
        return new Sharing(newName(), 0, 1);
    }

    /** A name that no other run has. It begins with this process's id, by which leftovers are told from live files. */
    public static String newName() {
        return ProcessHandle.current().pid() + "-" + Long.toHexString(new Random().nextLong());
    }
}
