package io.jusante.engine.simulation;

import io.jusante.engine.parallel.Codec;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.List;

/**
 * What one of the first scenarios leaves for later ones to start their solves from. Both lists are by step.
 *
 * @param conditions see {@link StartingBases}
 */
record Pilot(List<Basis> bases, List<double[]> conditions) {
    static final Codec<Pilot> CODEC = Codec.of(
            (wire, pilot) -> wire.putList(pilot.bases, Codec.BASIS).putList(pilot.conditions, Codec.DOUBLES),
            wire -> new Pilot(wire.getList(Codec.BASIS), wire.getList(Codec.DOUBLES)));

    /** Nothing yet; the lists are mutable. */
    Pilot() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
