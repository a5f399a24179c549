package io.jusante.comm.watch;

/** A rank at the other end of a channel. */
record Peer(int rank, String node, ControlChannel channel) {

    @Override
    public String toString() {
        return "rank " + rank + " on " + node;
    }
}
