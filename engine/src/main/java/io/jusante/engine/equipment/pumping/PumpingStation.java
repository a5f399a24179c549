package io.jusante.engine.equipment.pumping;

import io.jusante.engine.model.AtBus;
import io.jusante.engine.model.Range;
import java.util.List;

/** Pumps that move water between two reservoirs, on power from a bus. */
public record PumpingStation(
        int id, String name, int bus, int sourceHydro, int destinationHydro, double mwPerM3s, List<AtStage> stages)
        implements AtBus {

    /** Flow limits are by block. Being in service takes both of its plants. */
    public record AtStage(boolean inService, List<Range> flowM3s) {
        public AtStage {
            flowM3s = List.copyOf(flowM3s);
        }
    }

    public PumpingStation {
        stages = List.copyOf(stages);
    }
}
