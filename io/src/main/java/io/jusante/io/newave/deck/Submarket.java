package io.jusante.io.newave.deck;

import java.util.List;

/** A fictitious submarket is a node of the network, with no load and no tiers of deficit. */
public record Submarket(int code, String name, boolean fictitious, List<DeficitTier> tiers) {
    /** The depth is a share of the load. */
    public record DeficitTier(double costPerMwh, double depth) {}
}
