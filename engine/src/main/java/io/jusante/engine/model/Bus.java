package io.jusante.engine.model;

import java.util.List;

/**
 * A node of the network. Its load is in {@link StageUncertainty}.
 *
 * @param excessCosts $/MWh, by stage
 */
public record Bus(int id, String name, List<DeficitTier> deficitTiers, List<Double> excessCosts) implements Entity {

    /** Unserved load at one price. The depth is the tier's own width, infinite on the last tier. */
    public record DeficitTier(double depthMw, double costPerMwh) {}

    public Bus {
        deficitTiers = List.copyOf(deficitTiers);
        excessCosts = List.copyOf(excessCosts);
    }
}
