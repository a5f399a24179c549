package io.jusante.engine.equipment.line;

import io.jusante.engine.model.Entity;
import java.util.List;

/**
 * A link between two buses.
 *
 * @param lossShare the fraction of the flow sent that does not arrive, at stages that have no losses of their own
 */
public record Line(int id, String name, int sourceBus, int targetBus, double lossShare, List<AtStage> stages)
        implements Entity {

    /** The fractions of the flows sent that do not arrive. */
    public record Losses(double direct, double reverse) {}

    /**
     * Capacities are by block, with exchange factors applied.
     *
     * @param losses by block; empty if the line's own share holds throughout
     */
    public record AtStage(
            boolean inService, double costPerMwh, List<Double> directMw, List<Double> reverseMw, List<Losses> losses) {
        public AtStage {
            directMw = List.copyOf(directMw);
            reverseMw = List.copyOf(reverseMw);
            losses = List.copyOf(losses);
        }

        public AtStage(boolean inService, double costPerMwh, List<Double> directMw, List<Double> reverseMw) {
            this(inService, costPerMwh, directMw, reverseMw, List.of());
        }
    }

    public Line {
        stages = List.copyOf(stages);
    }

    public Losses losses(int stage, int block) {
        List<Losses> own = stages.get(stage).losses();
        return own.isEmpty() ? new Losses(lossShare, lossShare) : own.get(block);
    }
}
