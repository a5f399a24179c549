package io.jusante.policy;

import java.util.Arrays;

/** Tells policies apart by what decides their operation: the active cuts, the feasibility cuts and the vertices. */
public final class PolicyDigest {
    private PolicyDigest() {}

    /** The same before a save and after a load, and on every rank. */
    public static String of(Policy policy) {
        Sha256 digest = new Sha256().addLong(policy.stateDimension());
        for (NodePolicy stage : policy.pools()) {
            CutPool cuts = stage.cuts();
            digest.addLong(cuts.size()).addLong(stage.vertices().size());
            for (int slot = 0; slot < cuts.size(); slot++) {
                if (cuts.isActive(slot)) {
                    digest.addLong(slot).addDouble(cuts.intercept(slot));
                    digest.addBytes(cuts.slopes(slot).asByteBuffer());
                }
            }
            if (!stage.feasibilityCuts().isEmpty()) { // outputs of format 1 hold digests without this count
                digest.addLong(stage.feasibilityCuts().size());
            }
            for (FeasibilityCut cut : stage.feasibilityCuts()) {
                digest.addDouble(cut.intercept());
                Arrays.stream(cut.slopes()).forEach(digest::addDouble);
            }
            for (Vertex vertex : stage.vertices()) {
                digest.addDouble(vertex.upperBound()).addDouble(vertex.lipschitz());
                Arrays.stream(vertex.state()).forEach(digest::addDouble);
            }
        }
        return digest.finish();
    }
}
