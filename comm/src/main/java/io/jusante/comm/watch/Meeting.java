package io.jusante.comm.watch;

import java.util.List;

/** The ranks have all arrived: what this one has learnt, and its connections. */
public final class Meeting {
    private final Roster roster;
    private final List<Peer> peers;

    Meeting(Roster roster, List<Peer> peers) {
        this.roster = roster;
        this.peers = peers;
    }

    public Roster roster() {
        return roster;
    }

    /** For rank 0, all the others; for the others, rank 0. */
    List<Peer> peers() {
        return peers;
    }
}
