package io.jusante.comm;

/** A run of one rank. */
public final class SingleProcess implements Communicator {

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public byte[][] allGather(byte[] mine) {
        return new byte[][] {mine};
    }

    @Override
    public void close() {}
}
