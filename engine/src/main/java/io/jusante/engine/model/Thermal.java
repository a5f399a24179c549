package io.jusante.engine.model;

import java.util.List;

/**
 * A fuel-burning plant.
 *
 * @param leadStages how many stages ahead its mean output is ordered; 0 unless it is a GNL plant
 */
public record Thermal(int id, String name, int bus, int leadStages, List<AtStage> stages) implements Entity {

    /** Output limits are by block. Fuel that was paid for before the study has a cost of 0. */
    public record AtStage(boolean inService, double costPerMwh, List<Range> outputMw) {
        public AtStage {
            outputMw = List.copyOf(outputMw);
        }
    }

    public Thermal {
        stages = List.copyOf(stages);
    }
}
