package io.jusante.comm.watch;

import java.util.List;

/** The ranks have all arrived: what this one has learnt, and its connections. */
public final class Membership {
    private final RankTable table;
    private final List<Peer> peers;

    Membership(RankTable table, List<Peer> peers) {
        this.table = table;
        this.peers = peers;
    }

    public RankTable table() {
        return table;
    }

    /** For rank 0, all the others; for the others, rank 0. */
    List<Peer> peers() {
        return peers;
    }
}
