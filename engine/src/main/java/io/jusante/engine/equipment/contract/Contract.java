package io.jusante.engine.equipment.contract;

import io.jusante.engine.model.AtBus;
import io.jusante.engine.model.Range;
import java.util.List;

/** Energy bought from, or sold to, the world outside. */
public record Contract(int id, String name, int bus, Direction direction, List<AtStage> stages) implements AtBus {

    public enum Direction {
        IMPORT,
        EXPORT
    }

    /** Limits and prices are by block. A price is a cost, so that of a paying export is negative. */
    public record AtStage(boolean inService, List<Range> powerMw, List<Double> pricePerMwh) {
        public AtStage {
            powerMw = List.copyOf(powerMw);
            pricePerMwh = List.copyOf(pricePerMwh);
        }
    }

    public Contract {
        stages = List.copyOf(stages);
    }
}
