package io.jusante.comm;

/** The ranks of a run. Every rank makes the same calls in the same order, from one thread. */
public interface Communicator extends AutoCloseable {

    int rank();

    int size();

    /** Gives every rank the bytes of every rank, indexed by rank. */
    byte[][] allGather(byte[] mine);

    @Override
    void close();
}
