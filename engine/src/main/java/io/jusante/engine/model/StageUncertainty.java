package io.jusante.engine.model;

import java.util.List;

/**
 * The random data of one stage.
 *
 * @param loads by bus
 * @param availabilities by non-controllable source
 * @param openings equally likely, unless each {@link Node} of the stage takes one of them
 */
public record StageUncertainty(
        InflowEquation inflow,
        MemoryTransition transition,
        List<Profile> loads,
        List<Profile> availabilities,
        List<Noise> openings) {

    public StageUncertainty {
        loads = List.copyOf(loads);
        availabilities = List.copyOf(availabilities);
        openings = List.copyOf(openings);
    }
}
