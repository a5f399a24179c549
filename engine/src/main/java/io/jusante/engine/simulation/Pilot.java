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
    private static final Codec<Basis> BASIS = Codec.of(
            (wire, basis) ->
                    wire.putBytes(basis.columns()).putBytes(basis.rows()).putInts(basis.cutSlots()),
            wire -> new Basis(wire.getBytes(), wire.getBytes(), wire.getInts()));

    static final Codec<Pilot> CODEC = Codec.of(
            (wire, pilot) -> wire.putList(pilot.bases, BASIS).putList(pilot.conditions, Codec.DOUBLES),
            wire -> new Pilot(wire.getList(BASIS), wire.getList(Codec.DOUBLES)));

    /** Nothing yet; the lists are mutable. */
    Pilot() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
