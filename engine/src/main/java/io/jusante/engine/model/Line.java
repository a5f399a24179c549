package io.jusante.engine.model;

import java.util.List;

/**
 * A link between two buses.
 *
 * @param lossShare the fraction of the flow sent that does not arrive
 */
public record Line(int id, String name, int sourceBus, int targetBus, double lossShare, List<AtStage> stages)
        implements Entity {

    /** Capacities are by block, with exchange factors applied. */
    public record AtStage(boolean inService, double costPerMwh, List<Double> directMw, List<Double> reverseMw) {
        public AtStage {
            directMw = List.copyOf(directMw);
            reverseMw = List.copyOf(reverseMw);
        }
    }

    public Line {
        stages = List.copyOf(stages);
    }
}
