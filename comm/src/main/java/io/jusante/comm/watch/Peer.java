package io.jusante.comm.watch;

/** A rank at the other end of a link. */
record Peer(int rank, String node, Link link) {

    @Override
    public String toString() {
        return "rank " + rank + " on " + node;
    }
}
