package io.jusante.engine.simulation;

import io.jusante.engine.parallel.Codec;
import io.jusante.policy.Basis;
import java.util.List;

/**
 * What one of the first scenarios leaves for the others to start from.
 *
 * @param bases by step
 * @param states the state that entered each step
 */
record Pilot(List<Basis> bases, List<double[]> states) {
    private static final Codec<Basis> BASIS = Codec.of(
            (wire, basis) ->
                    wire.putBytes(basis.columns()).putBytes(basis.rows()).putInts(basis.cutSlots()),
            wire -> new Basis(wire.getBytes(), wire.getBytes(), wire.getInts()));

    static final Codec<Pilot> CODEC = Codec.of(
            (wire, pilot) -> wire.putList(pilot.bases, BASIS).putList(pilot.states, Codec.DOUBLES),
            wire -> new Pilot(wire.getList(BASIS), wire.getList(Codec.DOUBLES)));
}
